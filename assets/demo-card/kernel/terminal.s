; ttyRead, ttyWrite and ttyCtl. What is typed is echoed when a program reads it.

COOKED        EQU 1             ; modes: lines are edited, and \n goes out as CR LF
ECHO          EQU 2
NO_WAITING    EQU 4
USUAL_MODE    EQU 3
GET_MODE      EQU 0
SET_MODE      EQU 1

CTRL_D        EQU 4
BACKSPACE     EQU 8
DELETE        EQU 0x7f
LONGEST_LINE  EQU 512
MOST_EMPTY_READS EQU 100        ; after the end of the input, before the program is stopped

; For whoever starts the kernel with a resident program.
plainText       WS  1           ; not 0: no echo, and no CR before LF
ignoresCtrlC    WS  1

.mode       DW  USUAL_MODE
.line       BS  512
.length     WS  1
.isWhole    WS  1               ; the line has been entered, and is being handed out
.given      WS  1
.previous   WS  1               ; the byte typed last, so that CR LF ends only one line
.emptyReads WS  1

; Undoes whatever a program has left behind.
resetTerminal
        LD      G0,#USUAL_MODE
        ST      G0,.mode
.dropLine
        LD      G0,#0
        ST      G0,.length
        ST      G0,.isWhole
        ST      G0,.given
        RET

; Sets Z if Ctrl+C is a byte like any other. Keeps G0 and G2.
ctrlCStops
        LD      G1,ignoresCtrlC
        XOR     G1,#COOKED
        AND     G1,.mode
        AND     G1,#COOKED
        RET

; ttyCtl(command, mode)
sysTtyCtl
        LD      G0,.mode
        CMP     G3,#GET_MODE
        JZ      endCall
        CMP     G3,#SET_MODE
        LD      G0,#-1
        JNZ     endCall
        ST      G4,.mode
        JMP     succeed

; ttyWrite(bytes, count)
sysTtyWrite
        LD      G5,#0
.eachSent
        CMP     G5,G4
        LD      G0,G4
        JGE     endCall
        LD      G0,G3
        ADD     G0,G5
        CALL    loadUserByte
        CALL    showChar
        ADD     G5,#1
        JMP     .eachSent

; Sends G0 as the mode says.
showChar
        LD      G1,plainText
        CMP     G1,#0
        JNZ     putChar
        LD      G1,.mode
        AND     G1,#COOKED
        JZ      putChar
        JMP     printChar

.echo   LD      G1,plainText
        CMP     G1,#0
        JNZ     .return
        LD      G1,.mode
        AND     G1,#ECHO
        JNZ     showChar
.return RET

; ttyRead(bytes, count) gives a line or the next part of one; uncooked, it fills the buffer.
; G5 counts what it has given.
sysTtyRead
        CMP     G4,#0
        LD      G0,G4
        JLE     endCall
        LD      G5,#0
.read   LD      G0,.isWhole
        CMP     G0,#0
        JNZ     .handOut
        CALL    noMoreInput     ; asked first, so that the last byte cannot slip in between
        LD      G6,#1
        JNZ     .take
        LD      G6,#0
.take   CALL    takeByte
        JZ      .nothing
        LD      G1,.mode
        AND     G1,#COOKED
        JZ      .uncooked
        CALL    .edit
        JMP     .read
.uncooked
        CALL    .echo
        CALL    .give
        JNZ     .read
.done   LD      G0,G5
        JMP     endCall

.nothing
        LD      G0,.mode
        AND     G0,#NO_WAITING
        JNZ     .done
        CMP     G6,#0
        JZ      .ended
        CALL    waitForEvent
        JMP     .read
.ended  LD      G0,.length      ; the last line may lack its end
        ST      G0,.isWhole
        CMP     G0,#0
        JNZ     .handOut
        LD      G0,.emptyReads
        ADD     G0,#1
        ST      G0,.emptyReads
        CMP     G0,#MOST_EMPTY_READS
        JLS     .done
        LD      G1,#pastInputFault
        JMP     stopProcess

.handOut
        LD      G1,.given
        CMP     G1,.length
        JZ      .lineGiven
        CMP     G5,G4
        JZ      .done
        LD      G0,#.line
        ADD     G0,G1
        LD      G0,@G0
        ADD     G1,#1
        ST      G1,.given
        CALL    .give
        JMP     .handOut
.lineGiven
        CALL    .dropLine
        JMP     .done

; Adds G0 to the program's buffer. Sets Z if that is now full.
.give   LD      G1,G0
        LD      G0,G3
        ADD     G0,G5
        CALL    storeUserByte
        ADD     G5,#1
        CMP     G5,G4
        RET

; Edits the line with the key in G0. Other control characters are dropped, as TacOS drops them.
.edit   LD      G1,.previous
        ST      G0,.previous
        CMP     G0,#'\r'
        JZ      .enter
        CMP     G0,#'\n'
        JNZ     .other
        CMP     G1,#'\r'
        JZ      .return
.enter  LD      G0,#'\n'
        CALL    .append
.entered
        LD      G0,#1
        ST      G0,.isWhole
        RET
.other  CMP     G0,#CTRL_D      ; on an empty line the program reads 0 bytes: the end of a file
        JZ      .entered
        CMP     G0,#BACKSPACE
        JZ      .erase
        CMP     G0,#DELETE
        JZ      .erase
        CMP     G0,#' '
        JC      .return
        CALL    .append
        LD      G0,.length
        CMP     G0,#LONGEST_LINE
        JZ      .entered
        RET

.append LD      G1,.length
        LD      G2,#.line
        ADD     G2,G1
        ST      G0,@G2
        ADD     G1,#1
        ST      G1,.length
        JMP     .echo

.erase  LD      G0,.length
        SUB     G0,#1
        JC      .return
        ST      G0,.length
        LD      G0,#BACKSPACE
        CALL    .echo
        LD      G0,#' '
        CALL    .echo
        LD      G0,#BACKSPACE
        JMP     .echo
