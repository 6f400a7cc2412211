package dev.bellows.resource.text;

import dev.bellows.resource.text.Token.Kind;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/**
 * Some head tokens and perhaps a block. The format is ambiguous without knowing the classes ({@code A B {}} is a class
 * and a name, or a key and a class), so the caller picks the reading: {@link #asObject} or {@link #objectValue}.
 * Immutable, and equal only to itself.
 */
public final class Entry {
    private final List<Token> head;
    private final Block body;
    private final String key;

    Entry(List<Token> head, Block body) {
        this.head = List.copyOf(head);
        this.body = body;
        this.key = head.isEmpty() ? "" : head.getFirst().value();
    }

    /** The tokens before the block; none for the block of an entity's children. */
    public List<Token> head() {
        return head;
    }

    /** The first token unquoted: the key of a property, or the class of an object in a list. Empty with no head. */
    public String key() {
        return key;
    }

    public boolean hasBlock() {
        return body.open().isPresent();
    }

    /** The block; an empty one when there is none. */
    public Block body() {
        return body;
    }

    /** The member of the block with this key. */
    public Optional<Entry> find(String memberKey) {
        return body.find(memberKey);
    }

    /** The scalars of a property: those after the key, or the items of its array. */
    public List<Token> values() {
        return hasBlock() ? body.values() : head.subList(1, head.size());
    }

    /** The first scalar. */
    public Optional<Token> value() {
        List<Token> values = values();
        return values.isEmpty() ? Optional.empty() : Optional.of(values.getFirst());
    }

    /** The first scalar of a member, unquoted. */
    public Optional<String> text(String memberKey) {
        return find(memberKey).flatMap(Entry::value).map(Token::value);
    }

    /** The first scalar of a member, if it is a number. */
    public OptionalDouble number(String memberKey) {
        return text(memberKey).map(Literals::parseNumber).orElse(OptionalDouble.empty());
    }

    /** The first scalar of a member, if it is a whole number. */
    public OptionalLong integer(String memberKey) {
        return text(memberKey).map(Literals::parseInteger).orElse(OptionalLong.empty());
    }

    /** The objects that a member lists; none when the member is absent. */
    public List<Entry> objects(String memberKey) {
        return find(memberKey).map(member -> member.body.objects()).orElse(List.of());
    }

    /** Whether this is {@code key + {}}, which adds to an inherited array. */
    public boolean appends() {
        return !head.isEmpty() && head.getLast().kind() == Kind.PLUS;
    }

    /** What follows the colon: a resource name, or the name of another object. */
    public Optional<Token> parent() {
        int colon = colon();
        return colon + 1 < head.size() ? Optional.of(head.get(colon + 1)) : Optional.empty();
    }

    /** The head read as {@code Class [name] [: parent]}, as at the root and in lists. */
    public Optional<ObjectHead> asObject() {
        return headFrom(0);
    }

    /** The head read as {@code key Class [name] [: parent]}. Empty for an array or a scalar. */
    public Optional<ObjectHead> objectValue() {
        return headFrom(1);
    }

    private Optional<ObjectHead> headFrom(int first) {
        int end = colon();
        if (!hasBlock() || appends() || first >= end) {
            return Optional.empty();
        }
        Optional<Token> name = first + 1 < end ? Optional.of(head.get(first + 1)) : Optional.empty();
        return Optional.of(new ObjectHead(head.get(first), name, parent()));
    }

    private int colon() {
        int at = 0;
        while (at < head.size() && head.get(at).kind() != Kind.COLON) {
            at++;
        }
        return at;
    }

    public Token firstToken() {
        return head.isEmpty() ? body.open().orElseThrow() : head.getFirst();
    }

    public Token lastToken() {
        if (!hasBlock()) {
            return head.getLast();
        }
        return body.close()
                .orElseGet(() -> body.entries().isEmpty()
                        ? body.open().orElseThrow()
                        : body.entries().getLast().lastToken());
    }

    /** Where the first token starts. */
    public int offset() {
        return firstToken().offset();
    }

    /** The offset just after the last token. */
    public int end() {
        return lastToken().end();
    }

    void writeTo(StringBuilder out) {
        for (Token token : head) {
            token.writeTo(out);
        }
        body.writeTo(out);
    }

    /** The entry as written, from its first token to its last. */
    @Override
    public String toString() {
        StringBuilder out = new StringBuilder();
        writeTo(out);
        return out.substring(firstToken().leading().length());
    }
}
