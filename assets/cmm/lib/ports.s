; ports.s: the I/O ports. Without I/O privilege, IN and OUT stop the program.

; int _in(int p)
__in    LD      G1,2,SP
        IN      G0,%G1
        RET

; void _out(int p, int v)
__out   LD      G1,2,SP
        LD      G0,4,SP
        OUT     G0,%G1
        RET
