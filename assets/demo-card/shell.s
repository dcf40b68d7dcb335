; The demo kernel's prompt and its built-in commands.

LONGEST_LINE EQU 40
BACKSPACE    EQU 8
DELETE       EQU 0x7f

.line   BS      42
.previous WS    1               ; the character typed last, so that CR LF ends only one line
.name   BS      12              ; as a directory entry has it

shell   LD      G0,#.prompt
        CALL    print
        CALL    .readLine
        LD      G3,#.line
        LD      G0,@G3
        CMP     G0,#0
        JZ      shell

        LD      G4,#.commands
.eachCommand
        LD      G2,0,G4
        CMP     G2,#0
        JZ      .program
        CALL    .matchWord
        JZ      .builtIn
        ADD     G4,#4
        JMP     .eachCommand
.builtIn
        LD      G1,2,G4
        CALL    0,G1
        JMP     shell
.program
        LD      G0,#.line
        LD      G1,#.exe
        CALL    .open
        JMP     runProgram

; Reads a line into .line, in capitals and without leading blanks.
.readLine
        LD      G2,#0
.key    CALL    getChar
        LD      G1,.previous
        ST      G0,.previous
        CMP     G0,#'\r'
        JZ      .entered
        CMP     G0,#'\n'
        JNZ     .edit
        CMP     G1,#'\r'
        JZ      .key
.entered
        ADD     G2,#.line
        LD      G0,#0
        ST      G0,@G2
        JMP     newLine
.edit   CMP     G0,#BACKSPACE
        JZ      .erase
        CMP     G0,#DELETE
        JZ      .erase
        JHI     .key
        CMP     G0,#' '
        JC      .key
        JNZ     .keep
        CMP     G2,#0
        JZ      .key
.keep   CMP     G2,#LONGEST_LINE
        JZ      .key
        CALL    putChar
        CMP     G0,#'a'
        JC      .store
        CMP     G0,#'z'
        JHI     .store
        SUB     G0,#32
.store  LD      G1,#.line
        ADD     G1,G2
        ST      G0,@G1
        ADD     G2,#1
        JMP     .key
.erase  CMP     G2,#0
        JZ      .key
        SUB     G2,#1
        PUSH    G2
        LD      G0,#.rubOut
        CALL    print
        POP     G2
        JMP     .key

; Sets Z if the line begins with the word at G2, and then returns what follows it in G0.
.matchWord
        LD      G0,#.line
.eachLetter
        LD      G1,@G2
        CMP     G1,#0
        JZ      .wordEnded
        CMP     G1,@G0
        JNZ     .return
        ADD     G0,#1
        ADD     G2,#1
        JMP     .eachLetter
.wordEnded
        LD      G1,@G0
        CMP     G1,#0
        JZ      .return
        ADD     G0,#1
        CMP     G1,#' '
.return RET

; Opens the file named at G0. G1 is a blank name with the extension to assume.
.open   PUSH    G0
        LD      G2,#.name
        LD      G4,#11
.preset LD      G0,@G1
        ST      G0,@G2
        ADD     G1,#1
        ADD     G2,#1
        SUB     G4,#1
        JNZ     .preset
        POP     G0

        LD      G2,#.name
        LD      G4,#.name
        ADD     G4,#11
.nameLetter
        LD      G1,@G0
        ADD     G0,#1
        CMP     G1,#' '
        JLS     .named
        CMP     G1,#'.'
        JNZ     .nameStore
        LD      G2,#.name
        ADD     G2,#8
        JMP     .nameLetter
.nameStore
        CMP     G2,G4
        JZ      .missing
        ST      G1,@G2
        ADD     G2,#1
        JMP     .nameLetter

.named  CALL    mount           ; every time, since the card may have been changed
        LD      G0,#.name
        CALL    openFile
        JZ      .return
.missing
        LD      G0,#.notFound
        JMP     cardFault

.help   LD      G0,#.help1
        CALL    printLine
        LD      G0,#.help2
        JMP     printLine

.time   LD      G0,seconds
        CALL    printNumber
        LD      G0,#.secondsText
        JMP     printLine

.cat    LD      G1,#.txt
        CALL    .open
        LD      G3,fileSize
.eachByte
        SUB     G3,#1
        JC      .return
        CALL    readByte
        CALL    printChar
        JMP     .eachByte

.ls     CALL    mount
        CALL    openRoot
.eachFile
        CALL    nextEntry
        JNZ     .return
        LD      G2,#0
.eachCharacter
        LD      G0,#entry
        ADD     G0,G2
        LD      G0,@G0
        CALL    putChar
        ADD     G2,#1
        CMP     G2,#8
        JC      .eachCharacter
        JZ      .gap
        CMP     G2,#11
        JC      .eachCharacter
.gap    LD      G0,#' '
        CALL    putChar
        CMP     G2,#8
        JZ      .eachCharacter
        LD      G0,fileIsHuge
        CMP     G0,#0
        JZ      .size
        LD      G0,#'>'
        CALL    putChar
.size   LD      G0,fileSize
        CALL    printNumber
        CALL    newLine
        JMP     .eachFile

.commands DW    .helpWord
        DW      .help
        DW      .lsWord
        DW      .ls
        DW      .catWord
        DW      .cat
        DW      .timeWord
        DW      .time
        DW      0

.helpWord    STRING "HELP"
.lsWord      STRING "LS"
.catWord     STRING "CAT"
.timeWord    STRING "TIME"
.exe         STRING "        EXE"
.txt         STRING "        TXT"
.prompt      STRING "demo> "
.rubOut      STRING "\x08 \x08"
.notFound    STRING "No such command or file. Try help, or ls."
.secondsText STRING " seconds since boot"
.help1       STRING "ls        list the card\ncat FILE  show a file: try cat readme.txt\ntime      count timer interrupts"
.help2       STRING "NAME      run NAME.EXE in user mode: hello, primes, fault\nCtrl+C    stop"
