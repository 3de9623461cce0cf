import { modifierBit } from './step'

// Each table is one string: names are separated by spaces, and a name's other spellings follow it
// after slashes, in the folded form. Strings keep the bundle small, and the literal types read them.

export const MODIFIER_NAMES =
  'Mod/$mod/cmdorctrl/commandorcontrol/cmdorcontrol/commandorctrl/ctrlorcmd/controlorcommand/controlormeta/ctrlcmd/primary/secondary Control/ctrl/ctl/strg/steuerung/controle/⌃ Alt/option/opt/wahl/⌥/⎇ Shift/maj/majuscule/umschalt/umsch/⇧ Meta/cmd/command/commande/befehl/befehls/win/windows/super/hyper/os/⌘/⊞'

export const KEY_NAMES =
  'Space/spacebar/spc/leer/leerzeichen/espace/barredespace/␣ Plus/+ Enter/return/eingabe/entree/↩/↵/⏎/⌤/⌅ Escape/esc/echap/echappement/⎋ Tab/tabulator/tabulation/⇥ Backspace/bksp/ruck/ruckschritt/retourarriere/retourarr/⌫ Delete/del/forwarddelete/entf/entfernen/suppr/supprimer/⌦ Insert/ins/einfg/einfugen/inser/inserer Home/pos1/debut/origine/↖ End/ende/fin/↘ PageUp/pgup/bildauf/bildhoch/bildnachoben/bild↑/pageprec/pageprecedente/pagehaut/pgprec/⇞ PageDown/pgdn/pgdown/bildab/bildrunter/bildnachunten/bild↓/pagesuiv/pagesuivante/pagebas/pgsuiv/⇟ ArrowUp/up/uparrow/oben/nachoben/pfeiloben/pfeilnachoben/pfeilhoch/haut/flechehaut/flecheduhaut/↑/⇡/⬆ ArrowDown/down/downarrow/unten/nachunten/pfeilunten/pfeilnachunten/pfeilrunter/bas/flechebas/flechedubas/↓/⇣/⬇ ArrowLeft/left/leftarrow/links/nachlinks/pfeillinks/pfeilnachlinks/gauche/flechegauche/flechedegauche/←/⇠/⬅ ArrowRight/right/rightarrow/rechts/nachrechts/pfeilrechts/pfeilnachrechts/droite/flechedroite/flechededroite/→/⇢/➡ CapsLock/caps/feststell/verrmaj/⇪ NumLock/verrnum ScrollLock/rollen/arretdefil PrintScreen/print/prtsc/prtscn/prtscr/druck/imprecran/impecr Pause/break/pausebreak ContextMenu/menu/apps AltGraph/altgr Clear/⌧ Eject/⏏ Any'

export const RARE_KEY_NAMES =
  'AudioVolumeUp/volumeup AudioVolumeDown/volumedown AudioVolumeMute/volumemute/mute MediaTrackNext/medianexttrack MediaTrackPrevious/mediaprevioustrack MediaPlayPause MediaPlay MediaPause MediaStop MediaRecord MediaRewind MediaFastForward BrowserBack BrowserForward BrowserHome BrowserRefresh BrowserSearch BrowserStop BrowserFavorites LaunchMail LaunchMediaPlayer LaunchApplication1 LaunchApplication2 BrightnessUp BrightnessDown ChannelUp ChannelDown GoBack Help Fn Cancel Copy Cut Paste Undo Redo Find Select ZoomIn ZoomOut Compose Convert NonConvert KanaMode HangulMode HanjaMode KanjiMode Eisu Alphanumeric Hiragana Katakana HiraganaKatakana Zenkaku Hankaku ZenkakuHankaku/zenkakuhanaku MouseLeft MouseMiddle MouseRight MouseBack MouseForward WheelUp WheelDown'

// The other key values of the W3C's UI Events, such as those of TV remotes. None is a `[Code]`.
// Names that start alike are grouped: `Mail:Reply,Send` stands for MailReply and MailSend.
export const OTHER_KEY_NAMES =
  'AVR:Input,Power Accept Again AllCandidates AppSwitch Attn Audio:BalanceLeft,BalanceRight,FaderFront,FaderRear,SurroundModeNext,TrebleDown,TrebleUp AudioBassBoost:Down,Toggle,Up Call Camera:,Focus Close ClosedCaptionToggle CodeInput ColorF:0Red,1Green,2Yellow,3Blue,4Grey,5Brown CrSel DVR Dead Dimmer DisplaySwap EndCall EraseEof Ex:Sel,ecute,it FavoriteClear:0,1,2,3 FavoriteRecall:0,1,2,3 FavoriteStore:0,1,2,3 FinalMode FnLock GoHome Group:First,Last,Next,Previous Guide:,NextDay,PreviousDay HeadsetHook Hibernate Info InstantReplay JunjaMode Key1:1,2 LastNumberRedial Launch:Calendar,Contacts,MusicPlayer,Phone,ScreenSaver,Spreadsheet,WordProcessor LaunchWeb:Browser,Cam Link ListProgram LiveContent Lock LogOff Mail:Forward,Reply,Send MannerMode Media:Apps,AudioTrack,Close,Last,SkipBackward,SkipForward,StepBackward,StepForward,TopMenu MicrophoneToggle MicrophoneVolume:Down,Mute,Up ModeChange Navigate:In,Next,Out,Previous New Next:Candidate,FavoriteChannel,UserProfile Notification OnDemand Open Pairing PinP:Down,Move,Toggle,Up Play PlaySpeed:Down,Reset,Up Power:,Off PreviousCandidate Process Props RandomToggle RcLowBattery RecordSpeedNext RfBypass Romaji STB:Input,Power Save ScanChannelsToggle ScreenModeNext Settings SingleCandidate Soft:1,2,3,4 Speech:CorrectionList,InputToggle SpellCheck SplitScreenToggle Standby Subtitle Symbol SymbolLock TV:,3DMode,AntennaCable,AudioDescription,AudioDescriptionMixDown,AudioDescriptionMixUp,ContentsMenu,DataService,MediaContext,Network,NumberEntry,Power,RadioService,TerrestrialAnalog,TerrestrialDigital,Timer TVInput:,VGA1 TVInputComponent:1,2 TVInputComposite:1,2 TVInputHDMI:1,2,3,4 TVSatellite:,BS,CS,Toggle Teletext Unidentified VideoModeNext VoiceDial WakeUp Wink ZoomToggle'

export const CHARACTER_NAMES =
  "-/minus/moins/dash/hyphen =/equal/equals ,/comma/komma/virgule ./period/dot/punkt/point ;/semicolon :/colon '/quote/apostrophe `/backquote/backtick/grave \\/backslash //slash [/bracketleft/leftbracket ]/bracketright/rightbracket ?/questionmark */asterisk ~/tilde"

export const NUMPAD_NAMES =
  '[NumpadAdd]/numadd/numpadplus [NumpadSubtract]/numsub/numpadminus [NumpadMultiply]/nummult [NumpadDivide]/numdiv [NumpadDecimal]/numdec [NumpadEnter]/numenter [NumpadEqual] [NumpadComma] [NumpadParenLeft] [NumpadParenRight]'

// Positions other than letters, digits, the numpad, function keys and those named like their key.
export const CODES =
  'Semicolon Equal Comma Minus Period Slash Backquote BracketLeft Backslash BracketRight Quote IntlBackslash IntlRo IntlYen ShiftLeft ShiftRight ControlLeft ControlRight AltLeft AltRight MetaLeft MetaRight Lang1 Lang2 Lang3 Lang4 Lang5 LaunchApp1 LaunchApp2 MediaSelect Power Sleep WakeUp Open Again Props'

/** Drops what never tells two names apart: case, accents, brackets, separators, German's "-taste". */
export const fold = (word: string): string =>
  word
    .normalize('NFD')
    .replace(/[\p{M}\s_[\].'’-]|taste$/giu, '')
    .toLowerCase()

let table: Map<string, string> | undefined

/** Every spelling of a name, folded, to its canonical form. A position is filed under `[name`. */
export function nameTable(): ReadonlyMap<string, string> {
  if (table) return table
  table = new Map()
  const rows = [MODIFIER_NAMES, KEY_NAMES, RARE_KEY_NAMES, CHARACTER_NAMES, NUMPAD_NAMES]
  for (let i = 0; i < 26; i++) {
    rows.push(`[Key${String.fromCharCode(65 + i)}]`)
    if (i < 10) rows.push(`[Digit${i}] [Numpad${i}]/num${i}`)
    if (i < 24) rows.push(`F${i + 1}`)
  }
  for (const row of rows.join(' ').split(' ')) {
    const [name = '', ...spellings] = row.split(/(?!^)\//)
    for (const spelling of spellings) table.set(spelling, name)
    if (name.length < 2) continue
    table.set(fold(name), name)
    if (!modifierBit(name) && !/^(Plus|Any|AltG|Mouse|Wheel)/.test(name))
      table.set(`[${fold(name)}`, name[0] === '[' ? name : `[${name}]`)
  }
  for (const row of OTHER_KEY_NAMES.split(' ')) {
    const [name = '', ends = ''] = row.split(':')
    for (const end of ends.split(',')) table.set(fold(name + end), name + end)
  }
  for (const code of CODES.split(' ')) table.set(`[${fold(code)}`, `[${code}]`)
  return table
}

/** A character as shortcuts spell it: composed, in lower case, with `Space` and `Plus` by name. */
export function characterName(character: string): string {
  if (character === '+') return 'Plus'
  if (!character.trim()) return 'Space'
  // Turkish İ would otherwise become an i and a combining dot.
  if (character === 'İ') return 'i'
  return (character > '~' || character[1] ? character.normalize() : character).toLowerCase()
}

/** Whether a key's name is one character, with any marks on it. */
export const isCharacter = (key: string): boolean => key.length === 1 || /^.\p{M}*$/u.test(key)
