; frame.s: a function's view of its own stack. These make no frame, so FP is still the caller's.

; int[] _args()
__args  LD      G0,FP
        ADD     G0,#4           ; past the saved FP and the return address
        RET

; int _sp()
__sp    LD      G0,SP
        ADD     G0,#2           ; as it was before this call pushed its return address
        RET
