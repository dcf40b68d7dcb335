; Text output for the IPL and the demo kernel. The program supplies putChar,
; which sends G0 and keeps G2 and up.
;
; In all our TaC code a routine takes and returns values in G0 and G1, may
; change G0 to G2 unless it says otherwise, and keeps the rest.

; Prints the string at G0, with CR LF for each \n.
print   LD      G2,G0
.next   LD      G0,@G2
        ADD     G2,#1
        CMP     G0,#0
        JZ      .done
        CALL    printChar
        JMP     .next
.done   RET

; Prints the string at G0 and ends the line.
printLine
        CALL    print
newLine LD      G0,#'\n'

; Prints G0, with CR LF for \n. Keeps G2.
printChar
        CMP     G0,#'\n'
        JNZ     putChar
        LD      G0,#'\r'
        CALL    putChar
        LD      G0,#'\n'
        JMP     putChar

; Prints G0 as four hexadecimal digits.
printHex
        PUSH    G3
        LD      G3,G0
        LD      G2,#12          ; bits to the right of the next digit
.nibble LD      G0,G3
        SHRL    G0,G2
        AND     G0,#15
        ADD     G0,#.digits
        LD      G0,@G0
        CALL    putChar
        SUB     G2,#4
        JNM     .nibble
        POP     G3
        RET

; Prints G0 as an unsigned decimal number.
printNumber
        LD      G1,G0
        MOD     G1,#10
        PUSH    G1
        DIV     G0,#10
        JZ      .digit
        CALL    printNumber
.digit  POP     G0
        ADD     G0,#'0'
        JMP     putChar

.digits STRING  "0123456789ABCDEF"
