; Stops a process that has done something wrong, and keeps the reason.

FAULT_ADDRESS EQU 0xa2
FAULT_CAUSE   EQU 0xa4
ODD_ADDRESS   EQU 2
FAULT_STATUS  EQU 0             ; a fault's record
FAULT_TEXT    EQU 2
CTRL_C_STATUS EQU 130           ; as in a Unix shell

; Of the program that the kernel itself started. A parent learns only its child's status.
stopReason  WS  1               ; one of the records below, or 0
stopAddress WS  1
stopPc      WS  1

onViolation
        LD      G0,isOlder
        CMP     G0,#0
        LD      G1,#limitFault
        JNZ     stopProcess
        IN      G0,FAULT_ADDRESS
        IN      G2,FAULT_CAUSE
        AND     G2,#ODD_ADDRESS
        LD      G1,#oddAddressFault
        JNZ     stopProcessAt
        LD      G1,#protectionFault
        JMP     stopProcessAt
onZeroDivisor
        LD      G1,#zeroDivisorFault
        JMP     stopProcess
onPrivilege
        LD      G1,#privilegeFault
        JMP     stopProcess
onUndefined
        LD      G1,#undefinedFault

; Ends the running process for the fault in G1.
stopProcess
        LD      FP,runningProcess
        LD      G0,USER_PC,FP
; The same, with the address to blame in G0.
stopProcessAt
        LD      FP,runningProcess
        LD      G3,FAULT_STATUS,G1
        LD      G2,PARENT,FP
        CMP     G2,#processes
        JNZ     .end
        ST      G1,stopReason
        ST      G0,stopAddress
        LD      G0,USER_PC,FP
        ST      G0,stopPc
.end    CALL    enableInterrupts
        JMP     sysExit

; The card's routines come here with a message in G0.
cardFault
        LD      G1,#badCardFault
        ST      G0,FAULT_TEXT,G1
        LD      G0,G1
        JMP     abandonAll

; Returns the exit status, or the message, that goes with stopReason.
stopStatus
        LD      G0,stopReason
        LD      G0,FAULT_STATUS,G0
        RET
stopText
        LD      G0,stopReason
        LD      G0,FAULT_TEXT,G0
        RET

noPageFault      DW EMEMVIO
                 DW .noPage
protectionFault  DW EMEMVIO
                 DW .protection
oddAddressFault  DW EMEMVIO
                 DW .oddAddress
limitFault       DW EMEMVIO
                 DW .limit
stackFault       DW EUSTK
                 DW .stack
memoryFullFault  DW ENOMEM
                 DW .memoryFull
zeroDivisorFault DW EZERODIV
                 DW .zeroDivisor
privilegeFault   DW EPRIVVIO
                 DW .privilege
undefinedFault   DW EILLINST
                 DW .undefined
unknownCallFault DW ESYSNUM
                 DW .unknownCall
pastInputFault   DW EUEOF
                 DW .pastInput
badCardFault     DW 1
                 DW 0
ctrlCFault       DW CTRL_C_STATUS
                 DW .ctrlC

.noPage      STRING "no page at "
.protection  STRING "memory protection at "
.oddAddress  STRING "a word at the odd address "
.limit       STRING "memory fault before "
.stack       STRING "stack overflow at "
.memoryFull  STRING "no memory left for "
.zeroDivisor STRING "division by zero before "
.privilege   STRING "privileged instruction at "
.undefined   STRING "undefined instruction at "
.unknownCall STRING "unknown system call before "
.pastInput   STRING "reading on past the end of the input before "
.ctrlC       STRING "^C"
