; system-call.s: the way into the kernel, which takes a number in G0 and arguments in G1 to G3.

; int _systemCall(int number, ...)
; It always loads three arguments. The kernel ignores those that the call does not have.
__systemCall
        PUSH    G3              ; the caller expects G3 to be kept
        LD      G0,4,SP
        LD      G1,6,SP
        LD      G2,8,SP
        LD      G3,10,SP
        SVC
        CMP     G0,#0
        JGE     .done
        ST      G0,_errno       ; a negative result is an error number
.done   POP     G3
        RET

_errno  WS      1
