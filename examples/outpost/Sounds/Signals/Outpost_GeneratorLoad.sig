AudioSignalResClass {
 Inputs {
  IOPItemInputClass {
   id 1
   name "Load"
   tl 0 -70
   children {
    2 3
   }
   value 0.5
  }
 }
 Ops {
  IOPItemOpInterpolateClass {
   id 2
   name "Load to semitones"
   comment "The engine slows down under load"
   tl 190 0
   children {
    4
   }
   inputs {
    ConnectionClass "1:0" {
     id 1
     port 0
    }
   }
   "Y min" 2
   "Y max" -2
  }
  IOPItemOpInterpolateClass {
   id 3
   name "Load to dB"
   tl 190 -150
   children {
    6
   }
   inputs {
    ConnectionClass "1:0" {
     id 1
     port 0
    }
   }
   "Y min" -6
   "Y max" 0
  }
  IOPItemOpSmootherClass {
   id 4
   name "Flywheel"
   tl 380 0
   children {
    5
   }
   inputs {
    ConnectionClass "2:0" {
     id 2
     port 0
    }
   }
   "Fade In Time" 900
   "Fade Out Time" 400
  }
  SignalOpSt2GainClass {
   id 5
   name "To speed"
   tl 570 0
   children {
    8
   }
   inputs {
    ConnectionClass "4:0" {
     id 4
     port 0
    }
   }
  }
  SignalOpDb2GainClass {
   id 6
   name "To gain"
   tl 570 -150
   children {
    7
   }
   inputs {
    ConnectionClass "3:0" {
     id 3
     port 0
    }
   }
  }
 }
 Outputs {
  IOPItemOutputClass {
   id 7
   name "Volume"
   tl 760 -150
   input 6
  }
  IOPItemOutputClass {
   id 8
   name "Pitch"
   tl 760 0
   input 5
  }
 }
}