; The demo kernel's services, for the programs on the demo card.

exit    LD      G0,#0
        SVC

; Prints the number in G1.
putNumber
        LD      G0,#2
        SVC
        RET

; Prints the string at G2.
putString
        LD      G1,@G2
        CMP     G1,#0
        JZ      .done
        LD      G0,#1
        SVC
        ADD     G2,#1
        JMP     putString
.done   RET
