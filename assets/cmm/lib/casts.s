; casts.s: conversions that C-- has no syntax for.
; Numbers and references are all one word, so only the compiler sees a difference.

; void[] _iToA(int a), int _aToI(void[] a), void[] _aToA(void[] a)
__iToA
__aToI
__aToA  LD      G0,2,SP
        RET

; void[] _addrAdd(void[] a, int n)
__addrAdd
        LD      G0,2,SP
        ADD     G0,4,SP
        RET
