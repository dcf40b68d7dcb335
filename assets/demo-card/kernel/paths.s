; Finds what a path names. Every path starts at the root: the current folder is the library's
; business. As in TacOS, small letters count as capitals, and a long name is cut to 8 and 3.

BASE_BYTES    EQU 8
TWO_DOTS      EQU 0x2e2e
ONE_DOT       EQU 0x2e20

found       WS  14              ; the record of what was found
parent      WS  14              ; that of the folder searched last, at the entry found
entryName   BS  12              ; the path's last name, as a directory entry has it

; Looks up the program's path at G0, and points G11 at found. Returns 0 and sets Z if it is
; there. Otherwise: ENOENT if only its last name is missing, ENAME if that cannot be a name,
; and EPATH if a folder on the way is missing.
lookUp  PUSH    G3
        PUSH    G4
        LD      G3,G0
        CALL    needCard
        LD      G0,#0
        CALL    foundFolder
.eachName
        CALL    .skipSlashes
        JZ      .lookedUp
        CALL    isFolder
        JZ      .noPath
        CALL    .takeName
        CMP     G4,#ENAME
        JZ      .missing
        LD      G0,entryName
        CMP     G0,#ONE_DOT
        JZ      .eachName
        CMP     G0,#TWO_DOTS
        JNZ     .search
        LD      G0,FIRST_CLUSTER,G11
        CMP     G0,#0           ; the root is its own parent
        JZ      .eachName
.search CALL    .searchFolder
        JZ      .eachName
.missing
        CALL    .skipSlashes
        LD      G0,G4
        JZ      .lookedUp
.noPath LD      G0,#EPATH
.lookedUp
        POP     G4
        POP     G3
        LD      G11,#found
        CMP     G0,#0
.return RET

; The same, but the system call fails unless it is there.
findExisting
        CALL    lookUp
        JZ      .return
        LD      G0,#ENOENT
        JMP     endCall

; Makes found, and G11, the folder that begins at cluster G0.
foundFolder
        PUSH    G0
        LD      G11,#found
        LD      G0,G11
        LD      G1,#FILE_BYTES
        CALL    clearWords
        POP     G0
        ST      G0,FIRST_CLUSTER,G11
        LD      G0,#FOLDER
        ST      G0,ATTRIBUTES,G11
        RET

; Copies found to the record at G0.
copyFound
        LD      G1,#0
.eachField
        LD      G2,found,G1
        ST      G2,0,G0
        ADD     G0,#2
        ADD     G1,#2
        CMP     G1,#FILE_BYTES
        JNZ     .eachField
        RET

; Seeks entryName in the folder found. Sets Z if it is there, and then that is found.
.searchFolder
        LD      G0,#parent
        CALL    copyFound
        LD      G11,#parent
.eachEntry
        CALL    usedEntry
        JZ      .absent
        PUSH    G0
        CALL    .hasName
        POP     G0
        JZ      .present
        LD      G0,#ENTRY_BYTES
        CALL    advance
        JMP     .eachEntry
.present
        CALL    readEntry
        CMP     G0,G0
        RET
.absent OR      G0,#1
        RET

; Sets Z if the entry at G0 has entryName.
.hasName
        LD      G1,#entryName
.eachLetter
        LD      G2,@G0
        CMP     G2,@G1
        JNZ     .return
        ADD     G0,#1
        ADD     G1,#1
        LD      G2,G1
        SUB     G2,#entryName
        CMP     G2,#NAME_BYTES
        JNZ     .eachLetter
        RET

; Moves G3 past any slashes. Returns the character there, and sets Z if the path has ended.
.skipSlashes
        LD      G0,G3
        CALL    loadUserByte
        CMP     G0,#'/'
        JNZ     .skipped
        ADD     G3,#1
        JMP     .skipSlashes
.skipped
        CMP     G0,#0
        RET

; Returns the next character of the name at G3. Sets Z, and stays, at its end.
.nextLetter
        LD      G0,G3
        CALL    loadUserByte
        CMP     G0,#'/'
        JZ      .return
        CMP     G0,#0
        JZ      .return
        ADD     G3,#1
        CMP     G0,#0
        RET

blankName
        LD      G0,#0x2020
        LD      G1,#10
.eachBlank
        ST      G0,entryName,G1
        SUB     G1,#2
        JNC     .eachBlank
        RET

; Reads the name at G3 into entryName. Returns in G4 the error if it is not found.
; G5 is where the next letter goes, and G6 where its part of the name ends.
.takeName
        PUSH    G5
        PUSH    G6
        CALL    blankName
        LD      G4,#ENOENT
        LD      G5,#0
        LD      G6,#BASE_BYTES
        CALL    .nextLetter
        CMP     G0,#'.'
        JZ      .dots
        CMP     G0,#' '
        JZ      .invalid
.letter CMP     G0,#'.'
        JZ      .dot
        CALL    capital
        CALL    .isForbidden
        JZ      .invalid
        CMP     G5,G6
        JZ      .next
        CALL    .store
.next   CALL    .nextLetter
        JNZ     .letter
        JMP     .taken
.dot    LD      G5,G6           ; after a second dot there is no room for anything
        LD      G6,#NAME_BYTES
        JMP     .next

.dots   CALL    .store          ; only . and .. may begin with one
        CALL    .nextLetter
        JZ      .taken
        CMP     G5,#1
        JNZ     .invalid
        CMP     G0,#'.'
        JZ      .dots
.invalid
        LD      G4,#ENAME
        CALL    .nextLetter
        JNZ     .invalid
.taken  POP     G6
        POP     G5
        RET

.store  LD      G1,#entryName
        ADD     G1,G5
        ST      G0,@G1
        ADD     G5,#1
        RET

; Returns G0 as a capital, if it is a small letter. Keeps G1 and G2.
capital CMP     G0,#'a'
        JC      .return
        CMP     G0,#'z'
        JHI     .return
        SUB     G0,#32
        RET

; Sets Z if a name may not have the character in G0. Keeps G0.
.isForbidden
        CMP     G0,#' '
        JC      .forbidden
        CMP     G0,#'~'
        JHI     .forbidden
        LD      G1,#.signs
.eachSign
        CMP     G0,@G1
        JZ      .return
        ADD     G1,#1
        LD      G2,@G1
        CMP     G2,#0
        JNZ     .eachSign
        CMP     G0,#0
        RET
.forbidden
        CMP     G0,G0
        RET

.signs  STRING  "\"*+,:;<=>?[\\]|"
