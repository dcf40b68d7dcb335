; The shell's built-in commands. Each finds its argument at G3, or 0 there, and jumps back.

BASE_BYTES    EQU 8
NOT_LISTED    EQU 0x0a          ; attributes: hidden, label

.bytes  BS      32

commands DW     .helpWord
        DW      .help
        DW      .lsWord
        DW      .ls
        DW      .catWord
        DW      .cat
        DW      .timeWord
        DW      .time
        DW      0

.help   LD      G0,#.help1
        CALL    printLine
        LD      G0,#.help2
        JMP     shellSays

.time   LD      G0,seconds
        CALL    printNumber
        LD      G0,#.secondsText
        JMP     shellSays

.cat    CMP     G3,#0
        JZ      notFound
        LD      G1,#.txt
        CALL    .open
        JGE     .eachPart
        LD      G1,#.nothing
        CALL    .open
        JLT     notFound
.eachPart
        CALL    .read
        JLE     .close
        LD      G5,G0
        LD      G6,#.bytes
.eachByte
        LD      G0,@G6
        CALL    printChar
        ADD     G6,#1
        SUB     G5,#1
        JNZ     .eachByte
        JMP     .eachPart

.ls     CMP     G3,#0
        JNZ     .named
        LD      G3,#.nothing
.named  LD      G1,#.nothing
        CALL    .open
        JLT     notFound
        LD      G11,#found
        CALL    isFolder
        JZ      .notFolder
        LD      G5,#.bytes
.eachEntry
        CALL    .read
        JLE     .close
        LD      G0,@G5
        CMP     G0,#0
        JZ      .close
        CMP     G0,#DELETED
        JZ      .eachEntry
        CMP     G0,#'.'
        JZ      .eachEntry
        LD      G6,10,G5        ; the attributes are this word's low byte
        LD      G0,G6
        AND     G0,#NOT_LISTED
        JNZ     .eachEntry
        CALL    .showName
        CALL    .showSize
        CALL    newLine
        JMP     .eachEntry
.notFolder
        LD      G0,#.notFolderText
        CALL    printLine
.close  LD      G0,#CLOSE
        LD      G1,G4
        SVC
        JMP     shell

.showName
        LD      G2,#0
.eachCharacter
        LD      G0,G5
        ADD     G0,G2
        LD      G0,@G0
        CALL    putChar
        ADD     G2,#1
        CMP     G2,#BASE_BYTES
        JZ      .gap
        CMP     G2,#NAME_BYTES
        JC      .eachCharacter
.gap    LD      G0,#' '
        CALL    putChar
        CMP     G2,#BASE_BYTES
        JZ      .eachCharacter
        RET

.showSize
        AND     G6,#FOLDER
        LD      G0,#.folderText
        JNZ     print
        LD      G0,SIZE_HIGH_AT,G5
        CMP     G0,#0
        LD      G0,#.hugeText
        JNZ     print
        LD      G0,SIZE_LOW_AT,G5
        CALL    swapBytes
        JMP     printNumber

; Opens the argument, with the extension at G1. Returns the descriptor in G4, compared with 0.
.open   LD      G0,#.nothing
        CALL    joinPath
        LD      G1,G0
        LD      G0,#OPEN
        LD      G2,#O_RDONLY
        SVC
        LD      G4,G0
        CMP     G4,#0
        RET

; Reads the next bytes of file G4. Returns how many, compared with 0.
.read   LD      G0,#READ
        LD      G1,G4
        LD      G2,#.bytes
        LD      G3,#ENTRY_BYTES
        SVC
        CMP     G0,#0
        RET

.helpWord    STRING "HELP"
.lsWord      STRING "LS"
.catWord     STRING "CAT"
.timeWord    STRING "TIME"
.txt         STRING ".TXT"
.nothing     STRING ""
.folderText  STRING "folder"
.hugeText    STRING ">65535"
.notFolderText STRING "That is not a folder."
.secondsText STRING " seconds since boot"
.help1       STRING "ls [DIR]  list the card\ncat FILE  show a file: try cat readme.txt\ntime      count timer interrupts"
.help2       STRING "NAME ...  run NAME.EXE in user mode: hello, primes, fault\nCtrl+C    stop"
