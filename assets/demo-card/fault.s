; Writes to its own code, which the kernel maps without the right to write.

        LD      G2,#.text
        CALL    putString
.here   ST      G0,.here
        JMP     exit

.text   STRING  "Writing to my own code...\n"
