; Screen and keyboard / 画面とキーボード
; Revisions: v1-vga
; Click the screen and type letters. Space
; leaves a gap, and Enter changes the colours.
; 画面をクリックして英字を入力してみましょう。
; スペースで間が空き、Enter で色が変わります。

; The screen has a word for each character.
; 画面は 1 文字が 1 ワードです。
CELLS   EQU     0xe000
COLUMN  EQU     0xeffa
ROW     EQU     0xeffc
COLOURS EQU     0xeffe
KEY     EQU     0x0c
STATUS  EQU     0x0e

; G3: where to write   G4: white on blue
; G3: 書き込む位置   G4: 青地に白
        LD      G3,#0
        LD      G4,#0x17
        ST      G4,COLOURS
        LD      G0,#' '
clear   CALL    put
        JNZ     clear
        LD      G2,#hello
greet   LD      G0,@G2
        ADD     G2,#1
        CMP     G0,#0
        JZ      ready
        CALL    put
        JMP     greet
ready   LD      G3,#159
        LD      G0,#' '
        CALL    put

; 0xf0 means that a key is going up.
; 0xf0 は、キーを離したという印です。
next    CALL    scan
        CMP     G0,#0xf0
        JNZ     down
        CALL    scan
        JMP     next
down    CMP     G0,#0x5a    ; Enter / Enter キー
        JNZ     letter
        ADD     G4,#0x11
        AND     G4,#0x77
        ST      G4,COLOURS
        JMP     next
letter  LD      G2,#codes
find    CMP     G0,@G2
        JZ      found
        ADD     G2,#1
        LD      G1,@G2
        CMP     G1,#0
        JNZ     find
        JMP     next
found   SUB     G2,#codes
        ADD     G2,#letters
        LD      G0,@G2
        CALL    put
        JMP     next

; Waits for a scan code.
; スキャンコードが届くのを待ちます。
scan    IN      G0,STATUS
        AND     G0,#0x40
        JZ      scan
        IN      G0,KEY
        RET

; Shows G0 and moves the cursor on.
; Sets Z on coming back to the top.
; G0 の文字を表示して、カーソルを進めます。
; 先頭に戻ったときは Z が 1 になります。
put     LD      G1,G3
        ADD     G1,G1
        ST      G0,CELLS,G1
        ADD     G3,#1
        LD      G1,G3
        MOD     G1,#80
        ST      G1,COLUMN
        LD      G1,G3
        DIV     G1,#80
        MOD     G1,#25
        ST      G1,ROW
        MOD     G3,#2000
        RET

hello   STRING  "TaC VGA  \xba\xdd\xc6\xc1\xca!  Type here:"
letters STRING  " QWERTYUIOPASDFGHJKLZXCVBNM"
codes   STRING  "\x29\x15\x1d\x24\x2d\x2c\x35\x3c\x43\x44\x4d\x1c\x1b\x23\x2b\x34\x33\x3b\x42\x4b\x1a\x22\x21\x2a\x32\x31\x3a"
