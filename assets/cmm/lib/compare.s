; compare.s: unsigned comparison. C--'s own < and > are signed, and refuse references.

; int _uCmp(int a, int b), int _aCmp(void[] a, void[] b)
__uCmp
__aCmp  LD      G0,2,SP
        SUB     G0,4,SP
        JZ      .done           ; equal, and G0 is 0 already
        LD      G0,#1           ; LD leaves the flags alone
        JNC     .done
        LD      G0,#-1          ; a borrow means that a is less
.done   RET
