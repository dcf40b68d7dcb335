; The system calls that work on a folder's entries: creat, remove, mkDir, rmDir and stat.

DOT           EQU 0x2e20
DOT_DOT       EQU 0x2e2e

; creat(path) makes an empty file, and does not open it.
sysCreat
        CALL    .makeRoom
        LD      G0,#ARCHIVE
        LD      G1,#0
        CALL    writeEntry
        JMP     succeed

; mkDir(path)
sysMkDir
        CALL    .makeRoom
        LD      G5,FIRST_CLUSTER,G11
        CALL    takeBlankCluster
        JZ      .full
        LD      G4,G0
        LD      G1,G4
        CALL    .writeFolder
        LD      G0,G4
        CALL    foundFolder
        CALL    blankName
        LD      G0,#DOT
        ST      G0,entryName
        LD      G1,G4
        CALL    .writeFolder
        LD      G0,#ENTRY_BYTES
        CALL    advance
        LD      G0,#DOT_DOT
        ST      G0,entryName
        LD      G1,G5
        CALL    .writeFolder
        JMP     succeed
.writeFolder
        LD      G0,#FOLDER
        JMP     writeEntry

; Leaves G11 at a free entry for the path in G3.
.makeRoom
        LD      G0,G3
        CALL    lookUp
        JZ      .exists
        CMP     G0,#ENOENT
        JNZ     endCall
        LD      G11,#parent
        CALL    freeEntry
        JZ      .full
        RET
.exists LD      G0,#EEXIST
        JMP     endCall
.full   LD      G0,#ENOSPC
        JMP     endCall

; remove(path)
sysRemove
        CALL    .findDoomed
        LD      G0,ATTRIBUTES,G11
        AND     G0,#0x11        ; a folder, or read-only
        JNZ     .wrongKind
.erase  LD      G4,FIRST_CLUSTER,G11
        LD      G11,#parent
        CALL    eraseEntry
        LD      G0,G4
        CALL    freeChain
        JMP     succeed

; rmDir(path)
sysRmDir
        CALL    .findDoomed
        CALL    isFolder
        JZ      .wrongKind
        LD      G0,FIRST_CLUSTER,G11
        CMP     G0,#0           ; the root
        JZ      .notEmpty
.eachEntry
        CALL    usedEntry
        JZ      .erase
        LD      G0,@G0
        CMP     G0,#'.'
        JNZ     .notEmpty
        LD      G0,#ENTRY_BYTES
        CALL    advance
        JMP     .eachEntry
.notEmpty
        LD      G0,#ENOTEMP
        JMP     endCall
.wrongKind
        LD      G0,#EFATTR
        JMP     endCall

.findDoomed
        LD      G0,G3
        CALL    lookUp
        LD      G0,#EPATH       ; TacOS says so for a missing file too
        JNZ     endCall
        JMP     refuseIfOpen

; stat(path, words) gives the attributes, the first cluster and the size, as the record has them.
sysStat LD      G0,G3
        CALL    findExisting
        LD      G5,#ATTRIBUTES
.eachWord
        LD      G0,G4
        LD      G1,found,G5
        CALL    storeUserWord
        ADD     G4,#2
        ADD     G5,#2
        CMP     G5,#SIZE_LOW
        JLS     .eachWord
        JMP     succeed
