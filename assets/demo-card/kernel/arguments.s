; Carries argv and envp from a parent to its child, through a buffer in the kernel.
;
; The child finds, upwards from its SP: argc, argv, envp, the two tables, and the strings.

MOST_BYTES    EQU 512
TOP           EQU 0xff00        ; the last page is left to programs that set SP to 0

argumentText    BS  512         ; the strings of argv and then those of envp, each with its 0
argumentBytes   WS  1
argumentCount   WS  1
variableCount   WS  1

; Fills the buffer from the running process's tables at G0 and G1.
gatherArguments
        PUSH    G1
        LD      G1,#0
        ST      G1,argumentBytes
        CALL    .gatherTable
        ST      G0,argumentCount
        POP     G0
        CALL    .gatherTable
        ST      G0,variableCount
        RET

; Returns how many strings the table at G0 has.
.gatherTable
        PUSH    G3
        PUSH    G4
        PUSH    G5
        LD      G3,G0
        LD      G4,#0
        CMP     G3,#0
        JZ      .gathered
.eachString
        LD      G0,G3
        ADDS    G0,G4
        CALL    loadUserWord
        CMP     G0,#0
        JZ      .gathered
        LD      G5,G0
        ADD     G4,#1
.eachByte
        LD      G0,G5
        CALL    loadUserByte
        ADD     G5,#1
        LD      G1,argumentBytes
        CMP     G1,#MOST_BYTES
        JZ      invalidArgument
        LD      G2,#argumentText
        ADD     G2,G1
        ST      G0,@G2
        ADD     G1,#1
        ST      G1,argumentBytes
        CMP     G0,#0
        JNZ     .eachByte
        JMP     .eachString
.gathered
        LD      G0,G4
        POP     G5
        POP     G4
        POP     G3
        RET

; Copies the buffer to the child in G10, and returns the SP that it starts with.
; G3 is where the next word goes, G4 where the next character goes, and G5 where it comes from.
placeArguments
        PUSH    G3
        PUSH    G4
        PUSH    G5
        LD      G0,argumentCount
        ADD     G0,variableCount
        ADD     G0,#5           ; argc, argv, envp, and a null after each table
        LD      G3,#TOP
        SUB     G3,argumentBytes
        SUB     G3,G0
        SUB     G3,G0
        AND     G3,#0xff00      ; so that the stack below shares no page with them
        PUSH    G3
        LD      G4,G3
        ADDS    G4,G0
        LD      G5,#argumentText
        LD      G0,G3
        SHRL    G0,#8
        ST      G0,ARGUMENT_PAGE,G10

        LD      G0,argumentCount
        CALL    .putWord
        LD      G0,G3
        ADD     G0,#4           ; argv follows these two words
        CALL    .putWord
        LD      G0,G3
        ADD     G0,#4           ; envp follows this word, argv and its null
        ADDS    G0,argumentCount
        CALL    .putWord
        LD      G0,argumentCount
        CALL    .putTable
        LD      G0,variableCount
        CALL    .putTable
        POP     G0
        POP     G5
        POP     G4
        POP     G3
        RET

; Places G0 strings and their table.
.putTable
        CMP     G0,#0
        JZ      .putWord
        PUSH    G0
        LD      G0,G4
        CALL    .putWord
.putCharacter
        LD      G0,G4
        CALL    addressInChild
        LD      G1,@G5
        ST      G1,@G0
        ADD     G4,#1
        ADD     G5,#1
        CMP     G1,#0
        JNZ     .putCharacter
        POP     G0
        SUB     G0,#1
        JMP     .putTable

.putWord
        PUSH    G0
        LD      G0,G3
        CALL    addressInChild
        POP     G1
        ST      G1,0,G0
        ADD     G3,#2
        RET
