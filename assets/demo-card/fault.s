; Writes to its own code, which the kernel maps without the right to write.
; The older boards have no such rights, so there it goes on to write past its limit.

        LD      G2,#.text
        CALL    putString
.here   ST      G0,.here
        LD      G2,#.more
        CALL    putString
        ST      G0,0x8000
        JMP     exit

.text   STRING  "Writing to my own code...\n"
.more   STRING  "Allowed here. Writing past my limit...\n"
