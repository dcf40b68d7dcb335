; Frames and page tables. Every frame between the kernel's end and the vectors is for programs.
;
; A page table is a frame too, with a byte for each page: its frame, or 0. A page is given
; a frame of zeros when it is first used, so the heap and the stack grow towards each other.

VECTOR_FRAME  EQU 0xff

.taken  BS      256             ; a byte for each frame

; Gives the child in G10 memory with nothing in it.
newAddressSpace
        LD      G0,isOlder
        CMP     G0,#0
        JNZ     olderAddressSpace
        CALL    .takeFrame
        JZ      childTooLarge
        ST      G0,PAGE_TABLE,G10
        RET

; Returns where address G0 of process G1 is in memory. Sets Z if there is no frame for it.
physicalAddress
        LD      G2,PAGE_TABLE,G1
        CMP     G2,#0
        JNZ     .paged
        ADD     G0,BASE,G1
        RET
.paged  LD      G1,G0
        SHRL    G1,#8
        ADD     G2,G1
        AND     G0,#255
        LD      G1,@G2
        SHLL    G1,#8
        JZ      .firstUse
        OR      G0,G1
        RET
.firstUse
        PUSH    G0
        PUSH    G2
        CALL    .takeFrame
        POP     G2
        POP     G1
        JZ      .return
        OR      G1,G0
        SHRL    G0,#8
        ST      G0,@G2
        LD      G0,G1
.return RET

; Returns the address of a frame of zeros. Sets Z if none is left.
.takeFrame
        LD      G0,#__end
        SUB     G0,#1
        SHRL    G0,#8
.eachFrame
        ADD     G0,#1
        CMP     G0,#VECTOR_FRAME
        JZ      .return
        LD      G1,#.taken
        ADD     G1,G0
        LD      G1,@G1
        CMP     G1,#0
        JNZ     .eachFrame
        CALL    claimFrame
        SHLL    G0,#8
        PUSH    G0
        LD      G1,#PAGE_BYTES
        CALL    clearWords
        POP     G0
        CMP     G0,#0
        RET

; Marks frame G0 as taken. Keeps G0.
claimFrame
        LD      G2,#1
.mark   LD      G1,#.taken
        ADD     G1,G0
        ST      G2,@G1
        RET
.releaseFrame
        LD      G2,#0
        JMP     .mark

; Frees every frame of process G0.
freeMemoryOf
        LD      G1,PAGE_TABLE,G0
        CMP     G1,#0
        JZ      .return
        PUSH    G3
        LD      G3,G1
        LD      G1,#0
        ST      G1,PAGE_TABLE,G0
        ST      G1,tlbOwner     ; the next to have this record must not find its pages there
        LD      G0,G3
        SHRL    G0,#8
        CALL    .releaseFrame
.eachPage
        LD      G0,@G3          ; frame 0 is never handed out, so releasing it does no harm
        CALL    .releaseFrame
        ADD     G3,#1
        LD      G0,G3
        AND     G0,#255
        JNZ     .eachPage
        POP     G3
        RET

; Clears G1 bytes from G0. Both are even.
clearWords
        LD      G2,#0
.eachWord
        ST      G2,0,G0
        ADD     G0,#2
        SUB     G1,#2
        JNZ     .eachWord
        RET
