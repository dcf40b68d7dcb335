; Three services for small programs in assembly, with the number in G0 and a value in G1:
;   0  exit      1  print a character      2  print a number
;
; TacOS gives these numbers to exec, exit and wait, and an .exe file does not say which it
; means. So a program is judged by what it does first. It is one for TacOS if it looks at its
; arguments, as the start-up code of C-- does, or if its first SVC cannot be one of these.

CHARACTER     EQU 1
LAST_SERVICE  EQU 2

; Returns what the SVCs of the running process mean. The number of this one is in G6.
decideCalls
        LD      G0,CALLS,FP
        CMP     G0,#UNDECIDED
        JNZ     .return
        CMP     G6,#LAST_SERVICE
        JHI     .tacos
        CMP     G6,#EXIT
        JNZ     .short
        LD      G0,USER_PC,FP   ; with no code after it, it is not expected to return
        CALL    loadUserWord
        CMP     G0,#0
        JZ      .tacos
.short  LD      G0,#SHORT_CALLS
        JMP     .decided
.tacos  LD      G0,#TACOS_CALLS
.decided
        ST      G0,CALLS,FP
.return RET

; Sees page G0 used by a program that is not known to be for TacOS. Such a program has
; no heap, so that a stray address is caught. Keeps G0.
watchPage
        CMP     G0,IMAGE_PAGES,FP
        JC      .return
        CMP     G0,ARGUMENT_PAGE,FP
        JHI     .return
        JZ      .arguments
        SHLL    G0,#8
        CALL    isOnStack
        LD      G1,#noPageFault
        JC      stopProcessAt
        SHRL    G0,#8
        RET
.arguments
        LD      G1,CALLS,FP
        CMP     G1,#UNDECIDED
        JNZ     .return
        LD      G1,#TACOS_CALLS
        ST      G1,CALLS,FP
        RET

; These keep every register.
shortService
        LD      G0,G3
        CMP     G6,#CHARACTER
        JC      .exit
        JZ      .character
        CALL    printNumber
        JMP     .served
.character
        CALL    showChar
.served LD      G0,G6
        JMP     endCall

.exit   LD      G3,#0
        LD      G0,residentProgram
        CMP     G0,#0
        JNZ     sysExit
        LD      G1,isOlder
        CMP     G1,#0
        LD      G0,#.plainEndText
        JNZ     .lastWords
        LD      G0,#.endedText
        CALL    print
        LD      G0,tlbMisses
        CALL    printNumber
        LD      G0,#.missesText
.lastWords
        CALL    printLine
        JMP     sysExit

.plainEndText   STRING "[ended]"
.endedText      STRING "[ended after "
.missesText     STRING " TLB misses]"
