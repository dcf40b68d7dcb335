; Where things are on the card. The IPL's mount finds the volume; writing needs a little more.

MOST_CLUSTERS EQU 0xfff4

fatCopies       WS  1
fatSectors      WS  1
rootSectors     WS  1
clusterShift    WS  1           ; a cluster has 2 to this power sectors
clusterCount    WS  1           ; they are numbered from 2
.mounted        WS  1

; Has the card read afresh when it is next needed, since it may have been changed.
forgetCard
        LD      G0,#0
        ST      G0,.mounted
        JMP     dropBuffers

needCard
        LD      G0,.mounted
        CMP     G0,#0
        JNZ     .return
        CALL    mount
        LD      G0,#16
        CALL    bootByte
        ST      G0,fatCopies
        ST      G0,.mounted
        LD      G0,#22
        CALL    bootWord
        ST      G0,fatSectors
        LD      G0,rootEntries
        ADD     G0,#15
        SHRL    G0,#4
        ST      G0,rootSectors
        LD      G0,#-1
        LD      G1,clusterSize
.eachBit
        ADD     G0,#1
        SHRL    G1,#1
        JNZ     .eachBit
        ST      G0,clusterShift

        CALL    .dataSectors
        CALL    sectorsToClusters
        CMP     G0,#MOST_CLUSTERS
        JLS     .counted
        LD      G0,#MOST_CLUSTERS
.counted
        LD      G1,fatSectors   ; no more than the FAT has entries for
        CMP     G1,#256
        JNC     .store
        SHLL    G1,#8
        SUB     G1,#2
        CMP     G0,G1
        JLS     .store
        LD      G0,G1
.store  ST      G0,clusterCount
.return RET

; Returns in G0:G1 the volume's sectors, less those before its first cluster.
.dataSectors
        LD      G0,#14          ; reserved sectors
        CALL    bootWord
        LD      G2,fatSectors
        MUL     G2,fatCopies
        ADD     G2,rootSectors
        ADD     G2,G0
        LD      G0,#19          ; the total, if it fits a word
        CALL    bootWord
        LD      G1,G0
        LD      G0,#0
        CMP     G1,#0
        JNZ     .subtract
        LD      G0,#32
        CALL    bootWord
        PUSH    G0
        LD      G0,#34
        CALL    bootWord
        POP     G1
.subtract
        SUB     G1,G2
        JNC     .return
        SUB     G0,#1
        RET

; Returns how many whole clusters G0:G1 sectors make.
sectorsToClusters
        SHRL    G1,clusterShift
        LD      G2,#15          ; in two steps, since a shift by 16 is one by 0
        SUB     G2,clusterShift
        SHLL    G0,G2
        SHLL    G0,#1
        OR      G0,G1
        RET

; Returns in G0:G1 the number of sector G1 of cluster G0.
sectorOfCluster
        SUB     G0,#2
        LD      G2,G0
        SHLL    G2,clusterShift
        OR      G1,G2
        LD      G2,#15
        SUB     G2,clusterShift
        SHRL    G0,G2
        SHRL    G0,#1
        LD      G2,#dataStart
; Adds the sector number at G2 to G0:G1.
addSectors
        ADD     G0,0,G2
        ADD     G1,2,G2
        JNC     .return
        ADD     G0,#1
        RET

; Turns G0 from little-endian to big-endian, or back. Keeps G2.
swapBytes
        LD      G1,G0
        SHLL    G0,#8
        SHRL    G1,#8
        OR      G0,G1
        RET
