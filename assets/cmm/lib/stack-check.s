; stack-check.s: stops a program whose stack is about to run into its heap.
; Every compiled function calls __stkChk once it has made its frame. Only G0 is changed.

MARGIN   EQU    64              ; room for what is pushed before the next check
SYS_EXIT EQU    1
EUSTK    EQU    -26

__stkChk
        LD      G0,__alcAddr
        ADD     G0,#MARGIN
        CMP     SP,G0
        JC      .overflow
        RET

.overflow                       ; exit would need more stack, so go straight to the kernel
        LD      G0,#SYS_EXIT
        LD      G1,#EUSTK
        SVC
