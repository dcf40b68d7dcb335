; The table of open files, and its system calls: open, close, read, write and seek.
; As in TacOS, a file can be open only once, and a process can have four.

MOST_DESCRIPTORS EQU 4
TABLE_BYTES   EQU 336

.files  BS      336             ; twelve records

; open(path, mode). Writing starts at the beginning, and does not shorten the file.
sysOpen CMP     G4,#O_APPEND
        JHI     .wrongMode
        LD      G0,G3
        CALL    findExisting
        CALL    refuseIfOpen
        CMP     G4,#O_RDONLY
        JZ      .allowed
        CALL    isFolder
        JNZ     .wrongMode
        LD      G0,ATTRIBUTES,G11
        AND     G0,#READ_ONLY
        LD      G0,#EFATTR
        JNZ     endCall
.allowed
        LD      G3,#-1
.eachDescriptor
        ADD     G3,#1
        CMP     G3,#MOST_DESCRIPTORS
        LD      G0,#EMFILE
        JZ      endCall
        LD      G0,FP
        LD      G1,G3
        CALL    .findRecord
        JZ      .eachDescriptor
        LD      G0,#0           ; a free record has 0 in both
        LD      G1,#0
        CALL    .findRecord
        LD      G0,#ENFILE
        JNZ     endCall

        LD      G0,G11
        CALL    copyFound
        ST      FP,OWNER,G11
        ST      G3,DESCRIPTOR,G11
        ST      G4,MODE,G11
        CMP     G4,#O_APPEND
        JNZ     .opened
        CALL    .goToEnd
.opened LD      G0,G3
        JMP     endCall
.wrongMode
        LD      G0,#EMODE
        JMP     endCall

; Points G11 at the record with owner G0 and descriptor G1. Sets Z if there is one.
.findRecord
        LD      G11,#.files
.eachRecord
        CMP     G0,OWNER,G11
        JNZ     .nextRecord
        CMP     G1,DESCRIPTOR,G11
        JZ      .return
.nextRecord
        CALL    .next
        JNZ     .eachRecord
        CMP     G11,#0
.return RET

; Moves G11 on. Sets Z past the last record. Keeps G0 and G1.
.next   ADD     G11,#FILE_BYTES
        LD      G2,G11
        SUB     G2,#.files
        CMP     G2,#TABLE_BYTES
        RET

; Points G11 at the file with the descriptor in G3.
.findOpen
        LD      G0,FP
        LD      G1,G3
        CALL    .findRecord
        JZ      .return
        LD      G0,#EBADF
        JMP     endCall

; Fails if what was found is open. A file is known by where its entry is.
refuseIfOpen
        LD      G1,G11
        LD      G11,#.files
.eachOpen
        LD      G0,OWNER,G11
        CMP     G0,#0
        JZ      .different
        LD      G0,ENTRY_HIGH,G11
        CMP     G0,ENTRY_HIGH,G1
        JNZ     .different
        LD      G0,ENTRY_LOW,G11
        CMP     G0,ENTRY_LOW,G1
        JNZ     .different
        LD      G0,ENTRY_OFFSET,G11
        CMP     G0,ENTRY_OFFSET,G1
        LD      G0,#EOPENED
        JZ      endCall
.different
        CALL    .next
        JNZ     .eachOpen
        LD      G11,G1
        RET

; close(descriptor). The card has everything already.
sysClose
        CALL    .findOpen
        CALL    .close
        JMP     succeed
.close  LD      G1,#0
        ST      G1,OWNER,G11
        ST      G1,DESCRIPTOR,G11
        RET

; Closes the files of process G0. Changes G11.
closeFilesOf
        LD      G11,#.files
.eachOwned
        CMP     G0,OWNER,G11
        JNZ     .notOwned
        CALL    .close
.notOwned
        CALL    .next
        JNZ     .eachOwned
        RET

; read(descriptor, bytes, count)
sysRead CALL    .findOpen
        LD      G0,MODE,G11
        CMP     G0,#O_RDONLY
        JNZ     .wrongMode
        LD      G6,#READING
        LD      G9,#writableAddress
        CALL    .movePages
        JMP     endCall

; write(descriptor, bytes, count)
sysWrite
        CALL    .findOpen
        LD      G0,MODE,G11
        CMP     G0,#O_RDONLY
        JZ      .wrongMode
        LD      G6,#WRITING
        LD      G9,#userAddress
        CALL    .movePages
        CMP     G5,#0
        JLE     endCall
.full   LD      G0,#ENOSPC
        JMP     endCall

; Moves G5 bytes at the program's address G4, as G6 says. It goes a page at a time, since their
; frames may be anywhere: the routine at G9 finds each. Returns how many; G5 is what is left.
.movePages
        LD      G7,#0
.eachPage
        CMP     G5,#0
        JLE     .moved
        LD      G0,G4
        AND     G0,#255
        LD      G8,#PAGE_BYTES
        SUB     G8,G0
        CMP     G8,G5
        JLS     .sized
        LD      G8,G5
.sized  LD      G0,G4
        CALL    0,G9
        LD      G1,G8
        LD      G2,G6
        CALL    moveBytes
        ADD     G7,G0
        ADD     G4,G0
        SUB     G5,G0
        CMP     G0,G8
        JZ      .eachPage
.moved  LD      G0,G7
        RET

; seek(descriptor, high, low). Past its end, a file that is open for writing gains zeros.
sysSeek CALL    .findOpen
        CMP     G4,#0
        JLT     invalidArgument
        CMP     G4,SIZE_HIGH,G11
        JNZ     .compared
        CMP     G5,SIZE_LOW,G11
.compared
        JHI     .lengthen
        ST      G4,AT_HIGH,G11
        ST      G5,AT_LOW,G11
        JMP     succeed
.lengthen
        LD      G0,MODE,G11
        CMP     G0,#O_RDONLY
        JZ      invalidArgument
        CALL    .goToEnd
.eachStretch
        LD      G0,G4
        LD      G1,G5
        CALL    distanceTo
        CMP     G0,#0
        JZ      succeed
        LD      G6,G0
        LD      G1,G0
        LD      G2,#ZEROING
        CALL    moveBytes
        CMP     G0,G6
        JZ      .eachStretch
        JMP     .full

.goToEnd
        LD      G0,SIZE_HIGH,G11
        ST      G0,AT_HIGH,G11
        LD      G0,SIZE_LOW,G11
        ST      G0,AT_LOW,G11
        RET
