import { text, type Text } from '../../../../parts/text/language';

export const say = {
  codeTooLarge: text(
    "with this function the code comes to more than the TaC's 64 KiB of memory",
    'この関数までのコードが、TaC の主記憶 64 KiB を超えます',
  ),
  neverDefined: (name: string, isPublic: boolean): Text =>
    isPublic
      ? text(
          `${name} is declared, but none of the program's files defines it`,
          `${name} は宣言されていますが、プログラムのどのファイルにも定義がありません`,
        )
      : text(
          `${name} is declared but not defined in this file; a function of another file must be declared public`,
          `${name} は宣言だけで、このファイルに定義がありません。ほかのファイルの関数なら、public を付けて宣言します`,
        ),
  noMain: text(
    'the program has no main: it starts at public int main()',
    'main がありません。プログラムは public int main() から始まります',
  ),
};
