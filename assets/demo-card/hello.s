        LD      G2,#.text
        CALL    putString
        JMP     exit

.text   STRING  "Hello from user mode!\n"
