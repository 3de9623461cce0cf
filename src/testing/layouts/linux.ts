import type { LayoutName, LayoutTable } from './layout-table'

/** XKB's layouts, with the key codes that Chromium reports for them. */
export const LINUX_LAYOUTS: Record<LayoutName, LayoutTable> = {
  us: {
    levels: [
      ['`1234567890-=', 'qwertyuiop[]\\', "asdfghjkl;'", '<zxcvbnm,./'],
      ['~!@#$%^&*()_+', 'QWERTYUIOP{}|', 'ASDFGHJKL:"', '>ZXCVBNM<>?'],
    ],
    keyCodes: { IntlBackslash: 220 },
  },
  dvorak: {
    levels: [
      ['`1234567890[]', "',.pyfgcrl/=\\", 'aoeuidhtns-', '<;qjkxbmwvz'],
      ['~!@#$%^&*(){}', '"<>PYFGCRL?+|', 'AOEUIDHTNS_', '>:QJKXBMWVZ'],
    ],
    keyCodes: { IntlBackslash: 220 },
  },
  fr: {
    levels: [
      ['²&é"\'(-è_çà)=', 'azertyuiop◌̂$*', 'qsdfghjklmù', '<wxcvbn,;:!'],
      ['~1234567890°+', 'AZERTYUIOP◌̈£µ', 'QSDFGHJKLM%', '>WXCVBN?./§'],
      ['¬¹~#{[|`\\^@]}', 'æ«€¶ŧ←↓→øþ◌̈¤◌̀', '@ßðđŋħ◌̉ĸłµ◌̂', '|ł»¢„“”◌́•·◌̣'],
    ],
    keyCodes: {
      Backquote: 222,
      Minus: 219,
      BracketRight: 186,
      Backslash: 220,
      Quote: 192,
      IntlBackslash: 220,
      Comma: 190,
      Period: 191,
      Slash: 223,
    },
  },
  de: {
    levels: [
      ['◌̂1234567890ß◌́', 'qwertzuiopü+#', 'asdfghjklöä', '<yxcvbnm,.-'],
      ['°!"§$%&/()=?◌̀', "QWERTZUIOPÜ*'", 'ASDFGHJKLÖÄ', '>YXCVBNM;:_'],
      ['′¹²³¼½¬{[]}\\◌̧', '@ſ€¶ŧ←↓→øþ◌̈~’', 'æſðđŋħ◌̣ĸł◌̋◌̂', '|»«¢„“”µ·…–'],
    ],
    keyCodes: { Minus: 219, BracketLeft: 186, Backslash: 191, Semicolon: 192, IntlBackslash: 220 },
  },
  ru: {
    levels: [
      ['ё1234567890-=', 'йцукенгшщзхъ\\', 'фывапролджэ', '/ячсмитьбю.'],
      ['Ё!"№;%:?*()_+', 'ЙЦУКЕНГШЩЗХЪ/', 'ФЫВАПРОЛДЖЭ', '|ЯЧСМИТЬБЮ,'],
    ],
    keyCodes: { Slash: 191 },
  },
}
