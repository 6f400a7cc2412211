// Only the start and the end of the process.
void main() {}
