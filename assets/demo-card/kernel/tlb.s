; Keeps the TLB filled with the running process's pages.

TLB_FIRST     EQU 0x80
TLB_END       EQU 0xa0
MMU_CONTROL   EQU 0xa2
MISSED_PAGE   EQU 0xa6
CODE_RIGHTS   EQU 0x8500        ; valid, read, execute
DATA_RIGHTS   EQU 0x8600        ; valid, read, write

tlbOwner    WS  1               ; the process whose pages are in the TLB
tlbMisses   WS  1
.victim     WS  1               ; the entry to replace next, as an offset from its first port

; Empties the TLB for process G1, unless that has no pages or they are there already.
useAddressSpace
        LD      G0,PAGE_TABLE,G1
        CMP     G0,#0
        JZ      .return
        CMP     G1,tlbOwner
        JZ      .return
        ST      G1,tlbOwner
        LD      G0,#0
        LD      G1,#TLB_FIRST
.flush  OUT     G0,%G1
        ADD     G1,#2
        CMP     G1,#TLB_END
        JNZ     .flush
        LD      G0,#1
        OUT     G0,MMU_CONTROL
.return RET

; Maps the missing page in place of the oldest entry. RETI then runs the instruction again.
; An older board comes here for a word at an odd address.
onTlbMiss
        PUSH    G0
        PUSH    G1
        PUSH    G2
        PUSH    FP
        LD      G0,isOlder
        CMP     G0,#0
        JNZ     onViolation
        LD      FP,runningProcess
        IN      G0,MISSED_PAGE
        LD      G1,CALLS,FP
        CMP     G1,#TACOS_CALLS
        JZ      .find
        CALL    watchPage
.find   SHLL    G0,#8
        CALL    userAddress
        SHRL    G0,#8
        IN      G1,MISSED_PAGE
        CMP     G1,CODE_PAGES,FP
        LD      G2,#CODE_RIGHTS
        JC      .map
        LD      G2,#DATA_RIGHTS
.map    OR      G0,G2
        LD      G2,.victim
        ADD     G2,#4
        AND     G2,#31
        ST      G2,.victim
        ADD     G2,#TLB_FIRST
        OUT     G1,%G2
        ADD     G2,#2
        OUT     G0,%G2
        LD      G0,tlbMisses
        ADD     G0,#1
        ST      G0,tlbMisses
        POP     FP
        POP     G2
        POP     G1
        POP     G0
        RETI
