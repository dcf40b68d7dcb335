; The prompt. It runs as the first process, and makes system calls as a program would.

LONGEST_LINE  EQU 128

.line   BS      130
.words  WS      65              ; argv
.path   BS      140
.status WS      1

shellAbandoned
        CALL    stopText
; Prints the line at G0, and prompts again.
shellSays
        CALL    printLine
shell   CALL    resetTerminal
        LD      G0,#.prompt
        CALL    print
        LD      G0,#TTY_READ
        LD      G1,#.line
        LD      G2,#LONGEST_LINE
        SVC
        CALL    .split
        CALL    forgetCard
        LD      G3,.words
        CMP     G3,#0
        JZ      shell

        LD      G4,#commands
.eachCommand
        LD      G2,0,G4
        CMP     G2,#0
        JZ      .program
        CALL    .isWord
        JZ      .builtIn
        ADD     G4,#4
        JMP     .eachCommand
.builtIn
        LD      G1,#2
        LD      G3,.words,G1    ; its argument, or 0
        LD      G1,2,G4
        JMP     0,G1

.program
        LD      G0,#0
        ST      G0,stopReason
        ST      G0,tlbMisses
        LD      G0,#.root
        CALL    .exec
        CMP     G0,#ENOENT
        JNZ     .tried
        LD      G0,#.bin
        CALL    .exec
.tried  CMP     G0,#ENOENT
        JZ      notFound
        CMP     G0,#ENOMEM
        JZ      .tooLarge
        CMP     G0,#0
        LD      G0,#.notProgramText
        JNZ     shellSays
        LD      G0,#WAIT
        LD      G1,#.status
        SVC
        LD      G0,stopReason
        CMP     G0,#0
        JNZ     .stopped
        LD      G3,.status
        CMP     G3,#0
        JZ      shell
        LD      G0,#.statusText
        CALL    print
        CMP     G3,#0
        JGT     .number
        LD      G0,#'-'
        CALL    putChar
        MUL     G3,#-1
.number LD      G0,G3
        CALL    printNumber
        JMP     .close
.stopped
        LD      G0,#.stoppedText
        CALL    print
        CALL    stopText
        CALL    print
        LD      G0,stopAddress
        CALL    printHex
.close  LD      G0,#.closeText
        JMP     shellSays
.tooLarge
        LD      G0,#.tooLargeText
        JMP     shellSays
notFound
        LD      G0,#.notFoundText
        JMP     shellSays

; Starts the program named at G3, from the folder at G0.
.exec   PUSH    G3
        LD      G1,#.exe
        CALL    joinPath
        LD      G1,G0
        LD      G0,#EXEC
        LD      G2,#.words
        LD      G3,#.environment
        SVC
        POP     G3
        RET

; Returns the strings at G0, G3 and G1 as one. An extension in G3 wins over that in G1,
; since a name ends at its second dot.
joinPath
        PUSH    G1
        LD      G2,#.path
        CALL    .append
        LD      G0,G3
        CALL    .append
        POP     G0
        CALL    .append
        LD      G0,#.path
        RET
.append LD      G1,@G0
        ST      G1,@G2
        CMP     G1,#0
        JZ      .return
        ADD     G0,#1
        ADD     G2,#1
        JMP     .append

; Cuts the G0 bytes of .line at its blanks, and lists the parts in .words.
.split  ADD     G0,#.line
        LD      G3,G0
        LD      G4,#.words
        LD      G5,#0
        ST      G5,@G3
        LD      G1,#.line
        LD      G2,#0           ; the byte before
.eachByte
        ST      G5,0,G4
        CMP     G1,G3
        JZ      .return
        LD      G0,@G1
        CMP     G0,#' '
        JHI     .inWord
        ST      G5,@G1
        JMP     .nextByte
.inWord CMP     G2,#0
        JNZ     .nextByte
        ST      G1,0,G4
        ADD     G4,#2
.nextByte
        LD      G2,@G1
        ADD     G1,#1
        JMP     .eachByte

; Sets Z if the word at G3 is the one in capitals at G2.
.isWord LD      G1,G3
.eachLetter
        LD      G0,@G1
        CALL    capital
        CMP     G0,@G2
        JNZ     .return
        ADD     G1,#1
        ADD     G2,#1
        CMP     G0,#0
        JNZ     .eachLetter
.return RET

.environment DW .folder
        DW      0

.folder         STRING "PWD=/"
.root           STRING "/"
.bin            STRING "/BIN/"
.exe            STRING ".EXE"
.prompt         STRING "demo> "
.notFoundText   STRING "No such command or file. Try help, or ls."
.notProgramText STRING "That is not a program this kernel can run."
.tooLargeText   STRING "There is not enough memory for that program."
.statusText     STRING "[exit status "
.stoppedText    STRING "[stopped by the kernel: "
.closeText      STRING "]"
