; SVC, with the number of one of TacOS's system calls in G0 and its arguments in G1 to G3.
; The result is in G0, and is negative for an error.
;
; A call's routine finds the arguments in G3 to G5, and may change any register but FP.
; It ends by jumping to endCall, from any depth of subroutines.

CALL_COUNT    EQU 17

onSystemCall
        PUSH    G1
        PUSH    G2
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
        LD      G6,G0
        LD      G5,G3
        LD      G4,G2
        LD      G3,G1
        LD      FP,runningProcess
        ST      SP,CALL_SP,FP
        CALL    enableInterrupts
        CALL    decideCalls
        CMP     G0,#SHORT_CALLS
        JZ      shortService
        CMP     G6,#CALL_COUNT
        LD      G1,#unknownCallFault
        JNC     stopProcess
        SHLL    G6,#1
        LD      G0,.calls,G6
        JMP     0,G0

invalidArgument
        LD      G0,#EINVAL
        JMP     endCall
succeed LD      G0,#0
; Returns G0 to the program. The card is brought up to date first, so that it is whole
; whenever the power may go.
endCall LD      SP,CALL_SP,FP
        LD      G3,G0
        CALL    saveBuffers
        LD      G0,G3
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
        POP     G2
        POP     G1
        RETI

.calls  DW      sysExec
        DW      sysExit
        DW      sysWait
        DW      sysSleep
        DW      sysCreat
        DW      sysRemove
        DW      sysMkDir
        DW      sysRmDir
        DW      sysOpen
        DW      sysClose
        DW      sysRead
        DW      sysWrite
        DW      sysSeek
        DW      sysStat
        DW      sysTtyRead
        DW      sysTtyWrite
        DW      sysTtyCtl
