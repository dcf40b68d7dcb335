; The kernel's start, and its vectors.
; One binary serves every revision, and register 15 is FLAG on some and PC on others.
;
; A routine takes and returns values in G0 to G2, may change those, and keeps the rest.
; FP is the running process's record. The kernel is never preempted, and so needs no locks.

ROM_SWITCH    EQU 0xa0
VECTORS       EQU 0xffe0
KERNEL_FLAGS  EQU 0xc0          ; interrupts on, privileged

isOlder WS      1               ; not 0 on revisions v1 and v1-vga

        LD      G0,FLAG         ; the older CPU takes this for PC, which goes up by 2
        LD      G1,FLAG
        SUB     G1,G0
        ST      G1,isOlder
        LD      G0,#1           ; the ROM would hide the vectors
        OUT     G0,ROM_SWITCH
        LD      G1,#0
.install
        LD      G0,.handlers,G1
        ST      G0,VECTORS,G1
        ADD     G1,#2
        CMP     G1,#32
        JNZ     .install

        LD      FP,#processes   ; the first is the kernel's own
        LD      SP,FP
        ADD     SP,#PROCESS_BYTES
        CALL    becomeFirstProcess
        CALL    startClock
        CALL    startTerminal
        CALL    enableInterrupts
        LD      G0,residentProgram
        CMP     G0,#0
        JNZ     runResident
        LD      G0,#.banner
        CALL    printLine
        JMP     shell

; Gives up every process, for the fault in G0.
abandonAll
        ST      G0,stopReason
        LD      FP,#processes
        LD      SP,FP
        ADD     SP,#PROCESS_BYTES
        CALL    becomeFirstProcess
        CALL    dropOtherProcesses
        CALL    forgetCard
        CALL    enableInterrupts
        LD      G0,residentProgram
        CMP     G0,#0
        JNZ     residentAbandoned
        JMP     shellAbandoned

; RETI is the one way that both CPUs have. Keeps G0 and G1.
enableInterrupts
        LD      G2,#KERNEL_FLAGS
        PUSH    G2
.ignore RETI

.handlers DW    onTimer
        DW      .ignore
        DW      .ignore
        DW      .ignore
        DW      onReceive
        DW      .ignore
        DW      .ignore
        DW      .ignore
        DW      .ignore
        DW      .ignore
        DW      onTlbMiss
        DW      onViolation
        DW      onZeroDivisor
        DW      onPrivilege
        DW      onUndefined
        DW      onSystemCall

.banner STRING  "\nTaC demo kernel. Type help and press Enter."
