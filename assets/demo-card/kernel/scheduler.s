; The table of processes, and the switch from one to the next.
;
; A process that waits does not say for what. It runs again after any event, which is an
; interrupt or the end of a process, and looks for itself whether it can go on.

TABLE_MASK    EQU 0x7ff

processes       BS  2048        ; eight records
runningProcess  WS  1           ; the address of one of them
.events         WS  1

becomeFirstProcess
        ST      FP,runningProcess
        LD      G0,#READY
        ST      G0,STATE,FP
        LD      G0,#TACOS_CALLS
        ST      G0,CALLS,FP
        RET

; Moves G1 on to the next record, round and round. Sets Z at the running one. Keeps G0 and G2.
nextProcess
        SUB     G1,#processes
        ADD     G1,#PROCESS_BYTES
        AND     G1,#TABLE_MASK
        ADD     G1,#processes
        CMP     G1,runningProcess
        RET

; Keeps G1 and G2.
noteEvent
        LD      G0,.events
        ADD     G0,#1
        ST      G0,.events
        RET

waitForEvent
        LD      G0,#WAITING
        JMP     leaveAs
yield   LD      G0,#READY
; Lets the others run, leaving this process in state G0.
leaveAs LD      G1,runningProcess
        ST      G0,STATE,G1
        PUSH    G3
        PUSH    G4
        PUSH    G5
        PUSH    G6
        PUSH    G7
        PUSH    G8
        PUSH    G9
        PUSH    G10
        PUSH    G11
        PUSH    FP
        PUSH    USP
        ST      SP,SAVED_SP,G1

.search LD      G2,.events
        CALL    heedCtrlC
        LD      G1,runningProcess
.each   CALL    nextProcess
        LD      G0,STATE,G1
        CMP     G0,#READY
        JZ      .run
        CMP     G0,#WAITING
        JNZ     .pass
        CMP     G2,EVENTS_SEEN,G1
        JNZ     .run
.pass   CMP     G1,runningProcess
        JNZ     .each
.idle   CMP     G2,.events
        JZ      .idle
        JMP     .search

.run    ST      G2,EVENTS_SEEN,G1
        LD      G0,#READY
        ST      G0,STATE,G1
        ST      G1,runningProcess
        LD      SP,SAVED_SP,G1
        CALL    useAddressSpace
        POP     USP
        POP     FP
        POP     G11
        POP     G10
        POP     G9
        POP     G8
        POP     G7
        POP     G6
        POP     G5
        POP     G4
        POP     G3
        RET

; Readies process G0 to begin at address 0, with USP at G1 and FLAG as G2. Its stack is
; made to look as if it had been interrupted there, and had then called yield.
makeReady
        PUSH    G3
        LD      G3,G0
        ADD     G3,#PROCESS_BYTES
        SUB     G3,#28          ; USP, FP and G11 to G3, a return address, FLAG and PC
        ST      G3,SAVED_SP,G0
        ST      G1,0,G3
        LD      G1,#.enterProgram
        ST      G1,22,G3
        ST      G2,24,G3
        LD      G1,#READY
        ST      G1,STATE,G0
        POP     G3
        RET
.enterProgram
        RETI
