; Reads files in the root directory of a FAT16 card, by polling. On any fault
; it jumps to the program's cardFault with a message in G0, and does not return.
; Sector numbers have 32 bits, and are kept high word first.

STATUS      EQU 0x10
BUFFER      EQU 0x12
SECTOR_HIGH EQU 0x14
SECTOR_LOW  EQU 0x16
INITIALISE  EQU 4               ; commands
READ        EQU 2
IDLE        EQU 0x80            ; status bits
ERROR       EQU 0x40
NO_CARD     EQU 0x01

NOT_A_FILE  EQU 0x1a            ; attributes: hidden, label, directory
DELETED     EQU 0xe5

; The directory entry last found: 11 bytes of name, then the rest as on the card.
entry       BS  32
; Its size. A file of 64 KiB or more counts as 0xffff bytes, and sets fileIsHuge.
fileSize    WS  1
fileIsHuge  WS  1

.sector     BS  512

; The volume, as mount finds it.
fatStart    WS  2
rootStart   WS  2
dataStart   WS  2
rootEntries WS  1
clusterSize WS  1               ; in sectors

; The reader: the next sector, how many more follow it without a gap, the
; cluster after those, and the next byte in .sector.
.next       WS  2
.run        WS  1
.cluster    WS  1
.offset     WS  1
.entriesLeft WS 1

; Initialises the card and finds its volume, whose boot sector bootByte and bootWord can then read.
mount   LD      G0,#INITIALISE
        CALL    cardCommand
        LD      G0,#0
        LD      G1,#0
        CALL    .seek
        CALL    .load
        CALL    .isVolume       ; a card may have no partition table
        JZ      .volume
        LD      G0,#0x06
        CALL    .findPartition
        JZ      .partition
        LD      G0,#0x04
        CALL    .findPartition
        JZ      .partition
        LD      G0,#0x0e
        CALL    .findPartition
        JZ      .partition
        LD      G0,#0x0b
        CALL    .findPartition
        JZ      .fat32
        LD      G0,#0x0c
        CALL    .findPartition
        JZ      .fat32
        LD      G0,#.noPartitionText
        JMP     cardFault

.partition
        LD      G0,G2
        ADD     G0,#4           ; from its type to its first sector
        CALL    .littleWord
        PUSH    G0
        LD      G0,G2
        ADD     G0,#6
        CALL    .littleWord
        POP     G1
        CALL    .seek
        CALL    .load
        CALL    .isVolume
        JNZ     .notFat16

.volume LD      G0,#13
        CALL    bootByte
        ST      G0,clusterSize
        LD      G0,#17
        CALL    bootWord
        ST      G0,rootEntries
        LD      G0,#14          ; reserved sectors
        CALL    bootWord
        CALL    .skip
        LD      G2,#fatStart
        CALL    .remember

        LD      G0,#16          ; number of FATs
        CALL    bootByte
        LD      G2,G0
.eachFat
        LD      G0,#22          ; sectors in a FAT
        CALL    bootWord
        CMP     G0,#0
        JZ      .fat32
        CMP     G0,#16          ; fewer cannot hold FAT16's least number of clusters
        JC      .notFat16
        CALL    .skip
        SUB     G2,#1
        JNZ     .eachFat
        LD      G2,#rootStart
        CALL    .remember

        LD      G0,rootEntries
        ADD     G0,#15
        SHRL    G0,#4
        CALL    .skip
        LD      G2,#dataStart
        JMP     .remember

.fat32  LD      G0,#.fat32Text
        JMP     cardFault
.notFat16
        LD      G0,#.notFat16Text
        JMP     cardFault

; Sets Z if .sector is the boot sector of a volume with 512-byte sectors.
.isVolume
        LD      G0,#13          ; sectors in a cluster
        CALL    bootByte
        CMP     G0,#0
        JZ      .no
        LD      G0,#16          ; number of FATs
        CALL    bootByte
        SUB     G0,#1
        CMP     G0,#1
        JHI     .no
        LD      G0,#11          ; bytes in a sector
        CALL    bootWord
        CMP     G0,#512
        RET
.no     OR      G0,#1
        RET

; Sets Z, and points G2 at its type byte, if there is a partition of type G0.
.findPartition
        LD      G2,#.sector
        ADD     G2,#450
        LD      G1,#4
.eachPartition
        CMP     G0,@G2
        JZ      .return
        ADD     G2,#16
        SUB     G1,#1
        JNZ     .eachPartition
        JMP     .no

; Starts reading the root directory.
openRoot
        LD      G0,rootEntries
        ST      G0,.entriesLeft
        LD      G2,#rootStart
        CALL    .recall
        LD      G0,#-1          ; it is one long run of sectors
        JMP     .startRun

; Finds the directory's next ordinary file. Sets Z if there is one.
nextEntry
        LD      G0,.entriesLeft
        SUB     G0,#1
        JC      .no
        ST      G0,.entriesLeft
        PUSH    G3
        LD      G3,#0
.copyEntry
        CALL    readByte
        LD      G1,#entry
        ADD     G1,G3
        ST      G0,@G1
        ADD     G3,#1
        CMP     G3,#32
        JNZ     .copyEntry
        POP     G3

        LD      G2,#entry
        LD      G0,@G2
        CMP     G0,#0           ; no later entry is used
        JZ      .no
        CMP     G0,#DELETED
        JZ      nextEntry
        LD      G0,10,G2        ; the attributes are this word's low byte
        AND     G0,#NOT_A_FILE
        JNZ     nextEntry

        LD      G0,30,G2
        ST      G0,fileIsHuge
        CMP     G0,#0
        LD      G0,#-1
        JNZ     .sized
        LD      G0,G2
        ADD     G0,#28
        CALL    .littleWord
.sized  ST      G0,fileSize
        CMP     G0,G0
        RET

; Opens the file whose name, as 11 characters with blanks, is at G0. Sets Z if it exists.
openFile
        PUSH    G3
        LD      G3,G0
        CALL    openRoot
.eachEntry
        CALL    nextEntry
        JNZ     .opened
        LD      G2,#10
.eachCharacter
        LD      G0,G3
        ADD     G0,G2
        LD      G1,#entry
        ADD     G1,G2
        LD      G0,@G0
        CMP     G0,@G1
        JNZ     .eachEntry
        SUB     G2,#1
        JNM     .eachCharacter

        LD      G0,#entry
        ADD     G0,#26
        CALL    .littleWord
        ST      G0,.cluster
        LD      G0,#0
        CALL    .startRun
        CMP     G0,G0
.opened POP     G3
.return RET

.startRun
        ST      G0,.run
        LD      G0,#512         ; nothing is loaded yet
        ST      G0,.offset
        RET

; Returns the next two bytes as a big-endian word.
readWord
        CALL    readByte
        PUSH    G0
        CALL    readByte
        POP     G1
        SHLL    G1,#8
        OR      G0,G1
        RET

; Returns the next byte. It is for the caller to stop at the end of the file.
readByte
        LD      G0,.offset
        CMP     G0,#512
        JNZ     .loaded
        LD      G0,.run
        CMP     G0,#0
        JNZ     .inRun
        CALL    .enterCluster
        LD      G0,clusterSize
.inRun  SUB     G0,#1
        ST      G0,.run
        CALL    .load
        LD      G0,#1
        CALL    .skip
        LD      G0,#0
.loaded LD      G1,G0
        ADD     G1,#1
        ST      G1,.offset
bootByte
        ADD     G0,#.sector
        LD      G0,@G0
        RET

; Seeks to .cluster. Its successor is looked up first, while .sector is free.
.enterCluster
        LD      G0,.cluster
        SUB     G0,#2
        CMP     G0,#0xfff5
        JNC     .broken
        PUSH    G0
        LD      G2,#fatStart
        CALL    .recall
        LD      G0,.cluster
        SHRL    G0,#8           ; 256 entries in a sector
        CALL    .skip
        CALL    .load
        LD      G0,.cluster
        AND     G0,#255
        SHLL    G0,#1
        CALL    bootWord
        ST      G0,.cluster

        LD      G2,#dataStart
        CALL    .recall
        LD      G2,clusterSize  ; adding so many times multiplies into 32 bits
.times  LD      G0,0,SP
        CALL    .skip
        SUB     G2,#1
        JNZ     .times
        POP     G0
        RET
.broken LD      G0,#.brokenText
        JMP     cardFault

; Returns the little-endian word at offset G0 of .sector, or at address G0. Keeps G2.
bootWord
        ADD     G0,#.sector
.littleWord
        LD      G1,@G0
        ADD     G0,#1
        LD      G0,@G0
        SHLL    G0,#8
        OR      G0,G1
        RET

; .next = the sector number at G2, or G0:G1.
.recall LD      G0,0,G2
        LD      G1,2,G2
.seek   LD      G2,#.next
        JMP     .store
; The sector number at G2 = .next.
.remember
        LD      G1,#.next
        LD      G0,0,G1
        LD      G1,2,G1
.store  ST      G0,0,G2
        ST      G1,2,G2
        RET

; Adds G0 to .next. Keeps G2.
.skip   LD      G1,#.next
        ADD     G0,2,G1
        ST      G0,2,G1
        JNC     .return
        LD      G0,0,G1
        ADD     G0,#1
        ST      G0,0,G1
        RET

; Reads sector .next into .sector.
.load   LD      G1,#.next
        LD      G0,0,G1
        OUT     G0,SECTOR_HIGH
        LD      G0,2,G1
        OUT     G0,SECTOR_LOW
        LD      G0,#.sector
        OUT     G0,BUFFER
        LD      G0,#READ
cardCommand
        IN      G1,STATUS       ; the controller would wait for a missing card for ever
        AND     G1,#NO_CARD
        JNZ     .missing
        OUT     G0,STATUS
.busy   IN      G0,STATUS
        CMP     G0,#0
        JZ      .busy
        CMP     G0,#IDLE
        JZ      .return
        CMP     G0,#ERROR
        JNZ     .missing
        LD      G0,#.refusedText
        JMP     cardFault
.missing
        LD      G0,#.missingText
        JMP     cardFault

.missingText     STRING "There is no card in the slot."
.refusedText     STRING "The card refused a sector: it is cut short or damaged."
.noPartitionText STRING "The card has no FAT16 partition."
.fat32Text       STRING "The card is FAT32. The TaC reads only FAT16."
.notFat16Text    STRING "The card's volume is not FAT16 with 512-byte sectors."
.brokenText      STRING "The card is damaged: a file's cluster chain ends too soon."
