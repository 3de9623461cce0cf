import { seededRandom, type Edit } from './random-edits'

const TEXTS = [
  'function total(items, rate) {\n  let sum = 0\n  for (const item of items) {\n    sum += item.price * item.count\n  }\n  return round(sum * rate, 2)\n}\n\nconst label = "Order total"\nshow(label, total(cart, 1.2))',
  'Dear Kim,\n\nThe plan is done. Is the date right? Read the end first! It has the sum.\nThe old plan (from May) is gone, and the new one\nfollows.  So do the notes.\n\nThanks,\nAlex',
  '- pears 10\n- Apples 2\n- dates 33\n- bread\n- dates 33\n- milk -4',
  'id,name,city\n7,Ann,Oslo\n18,Bob,Lima\n9,Cyd,Rome',
  'TODO buy the milk\ndone call Kim\nTODO fix the door\n\n\ndone pay the rent\nTODO book a train',
  'Hello there\na very long line of the text\nok\n\nanother long line here',
  'width = 640\nheight = 099\noffset = -3\nversion = 1.9\ncolor = 0x0f\nmode = 007',
  '<ul class="menu">\n  <li><a href="/home">The home page</a></li>\n  <li><b>Sale</b> ends<br> soon</li>\n  <li></li>\n</ul>',
  "const seen = new Map<string, Set<number>>()\n// The first name is the one that we show in the list\n// of the names.\nlet name = 'first', other = `a ${b}`",
]

/**
 * Keys by topic, with ` · ` between them. In them, `{w}` stands for a word, `{p}` for a pattern, `{m}`
 * for a motion, `{r}` for a range, `{b}` for the corner of a block and `{n}` for a count or none.
 */
const KEYS: Readonly<Record<string, string>> = {
  search: String.raw`/{p}<CR> · ?{p}<CR> · /{p}<CR>{n}n · /{p}<CR>nN · ?{p}<CR>{n}N · {n}/{p}<CR> · d/{p}<CR> · d?{p}<CR> · c/{w}<CR>X<Esc>n. · y/{w}<CR>P · v/{w}<CR>d · v?{w}<CR>U · /{w}/e<CR>n · /{w}/e+1<CR>nN · /{w}/b+2<CR>n · /{w}/s-1<CR>n · /{w}/+1<CR> · /{w}/-<CR>n · ?{w}?e<CR>n · d/{w}/e<CR> · d/{w}/0<CR> · /{w}/e<CR>//<CR> · /{w}/e<CR>?<CR> · /{w}/;/e<CR> · /{w}<Esc>x · /<BS>x · /{w}<CR>/e<CR>/<Up><Up><CR> · /x y<C-w><C-u>{w}<CR> · /{w}<CR>dn · /{w}<CR>dN"1p · :set ic<CR>/THE<CR> · :set ic scs<CR>/the<CR>/The<CR> · :set nows<CR>/{w}<CR>9n · d/{w}<CR>. · /{w}<CR><C-o> · /{w}<CR>A <C-r>/<Esc> · /<C-r><C-w><CR> · /nothing<CR>x · qa/{w}<CR>rXq9@a`,
  'search-word': String.raw`{n}* · {n}# · g* · g#n · *N · #n · *cwX<Esc>n. · *cgnX<Esc>.. · /{w}<CR>dgn. · /{w}<CR>gnU · /{w}<CR>gNd · /{w}<CR>gUgn. · /{w}<CR>gngnd · *:%s//X/g<CR> · d* · /{w}<CR>ggygnP`,
  'ex-line': String.raw`:{r}<CR> · :99<CR> · :0<CR> · :{r}d<CR> · :{r}d<CR>u · :{r}d<CR>p · :d 2<CR> · :{r}d a<CR>"aP · :{r}y<CR>P · :{r}m0<CR> · :{r}m$<CR> · :m+1<CR> · :m-2<CR> · :m+<CR>u · :{r}t.<CR> · :{r}t$<CR>u · :t0<CR> · :{r}co2<CR> · :{r}><CR> · :{r}>><CR>u · :{r}<lt><CR> · :{r}j<CR> · :j!<CR> · :j 3<CR> · :sort<CR> · :sort!<CR> · :sort u<CR> · :sort n<CR> · :sort i<CR>u · :{r}sort<CR> · :sort /.../<CR> · :sort! n<CR> · vip:sort<CR> · Vj:d<CR> · Vj:m0<CR>gv> · Vj:t'><CR> · 2:d<CR> · :{r}norm A;<CR> · :%norm Ix <CR>u · :norm dw<CR>. · :%norm! $x<CR> · :1,3norm dd<CR> · :1,2norm yyp<CR> · qaA!<Esc>q:%norm @a<CR> · x:%norm .<CR> · yy:pu<CR> · yiw:0put<CR> · yiw:pu!<CR> · :d<CR>@: · :m+1<CR>@:@@ · :d|d<CR> · :d<CR>:<Up><CR> · x:u<CR> · majj:'a,.d<CR> · :99d<CR> · :noh<CR>x · :w<CR>x · :e x<Esc>x · Vj:<Esc>x`,
  'ex-global': String.raw`:g/{p}/d<CR> · :v/{p}/d<CR> · :g!/{w}/d<CR>u · :g/^$/d<CR> · :g/^/m0<CR> · :g/{w}/m$<CR> · :g/{w}/t.<CR> · :g/{w}/t$<CR> · :g/{w}/norm A;<CR> · :g/{w}/norm ox<CR> · :g/^$/norm Ox<CR> · :g/{w}/s/e/E/g<CR> · :g/{w}/s//X/<CR> · :g/./j<CR> · :g/{w}/><CR> · :g/{w}/y A<CR>"ap · :{r}g/e/d<CR> · :g/{w}/.,+1d<CR> · :g/e/v/{w}/d<CR> · :g/{w}/d<CR>u<C-r> · :g/{w}<CR>`,
  'ex-substitute': String.raw`:s/{p}/X/<CR> · :%s/{p}/X/g<CR> · :{r}s/{p}/[&]/g<CR> · :%s/{p}//<CR>u · :%s/{w}/X/g<CR>u<C-r> · :%s/{w}/X/gc<CR>ynyq · :%s/e/X/gc<CR>na · :%s/e/X/c<CR>yl · :%s/e/X/gc<CR>yy<Esc>u · :%s/{w}/X/gc<CR>yyyyyyyyyyyy<Esc> · :%s/\w\+/\u&/g<CR> · :s/.*/\U&/<CR> · :%s/\v(\w+) (\w+)/\2 \1/<CR> · :%s/\(\w\)\(\w*\)/\U\1\L\2\E./g<CR> · :%s/ /\r/g<CR> · :%s/\n//<CR> · :{r}s/\n/, /<CR> · :%s/\n\n\+/\r/<CR> · :%s/^/# /<CR> · :%s/\s*$/;/<CR> · :%s/^\s\+//<CR> · :%s/THE/X/gi<CR> · :s/e/X/<CR>j& · :s/e/X/g<CR>j:&&<CR> · :s/e/X/<CR>g& · :s/e/X/<CR>j@: · :s/e/X/<CR>:s/a/~Y/<CR> · :s/e/X/<CR>:%s<CR> · Vj:s/e/X/g<CR> · viw<Esc>:s/\%V./X/g<CR> · <C-v>jl:s/\%V./X/g<CR> · :s/e/X/g 2<CR> · :%s/{w}//gn<CR> · :%s/{w}<CR> · :%s#/#\\#g<CR> · :%s/e/\&\//<CR> · :%s/x*/-/g<CR> · :%s/zzz/X/e|d<CR> · :s/e/X/|s/a/Y/<CR> · :%s/{w}/X/<CR>n · yiw:%s/<C-r>"/X/g<CR>`,
  mark: "ma{m}`a · ma{m}{m}'a · majjd'a · ma{m}d`a · ma{m}y`aP · maggdd`a · maggyyP`a · makJ`a · madd`ax · maddu gg`a · ma0x`a · yiw`] · yyp`[ · yjP`] · Ax y<Esc>`[ · ix<Esc>gg`^ · vj<Esc>gg`> · Vj<Esc>G'<lt> · vip<Esc>`<lt> · x{m}`. · ddgg'. · ox<Esc>gg`. · yiwP`[v`]U · `zx · majmbggv`bd · ma:sort<CR>`a · mA{m}`A",
  jump: "G`` · gg'' · G```` · Ggg<C-o> · Ggg<C-o><C-o> · Ggg<C-o><C-o><C-i> · G<C-o><Tab> · 3G}{<C-o><C-o> · /{w}<CR>n2<C-o> · %`` · :2<CR>`` · Gggdd<C-o> · xjjxggg; · xjjxggg;g; · xjjxg;g;g, · Ax<Esc>{m}giy<Esc> · ix<Esc>ggOy<Esc>g;g;",
  'visual-block': String.raw`<C-v>{b}d · <C-v>{b}x{m}p · <C-v>{b}yP · <C-v>{b}y$p · <C-v>{b}yG2p · <C-v>{b}IX <Esc> · <C-v>{b}AX<Esc> · <C-v>jj$A;<Esc> · <C-v>{b}cnew<Esc> · <C-v>{b}sX<Esc>u · <C-v>{b}CX<Esc> · <C-v>{b}D · <C-v>{b}r- · <C-v>{b}U · <C-v>{b}~ · <C-v>{b}> · <C-v>j<lt> · <C-v>{b}d{m}. · <C-v>jIX<Esc>j. · <C-v>jAX<Esc>j. · <C-v>{b}Od · <C-v>{b}oly · <C-v>{b}<Esc>gggvd · <C-v>{b}Vd · vj<C-v>d · <C-v>j2IX<Esc> · yiw<C-v>{b}p · <C-v>jy<C-v>{b}p · <C-v>{b}J · <C-v>jjIX<Esc>u · d<C-v>j · <C-v>jjIX<C-c>`,
  reselect:
    'v{m}<Esc>{m}gvd · Vjy{m}gvd · viwUgvu · Vj>gv<lt> · 3vd · 2Vd · 3<C-v>jd · vldj1vd · yiwjviwpgvU · vjIX<Esc> · VjAX<Esc> · vlAX<Esc> · vjY{m}p · vjRX<Esc> · VjgJ · dvj · dVw · dve',
  'replace-mode':
    'Rabc<Esc> · Ra long piece of text<Esc> · Rabc<BS><BS><Esc> · Ra<BS><BS>b<Esc> · 3Rab<Esc> · Rab<Esc>{m}. · Ra<CR>b<Esc> · Rab<Esc>u · $Rabc<BS><BS><BS><Esc> · Rab cd<C-w><Esc> · Ra<Right>b<Esc> · qaRxy<Esc>jq@a · {n}rx · r<CR>',
  increment:
    '{n}<C-a> · {n}<C-x> · 100<C-x> · 0<C-a>j. · 05<C-a>u · $<C-a> · VG<C-a> · ggVGg<C-a> · Vj2g<C-x> · <C-v>jj$<C-a> · v$<C-x> · Vj<C-a>.',
  object:
    'dit · dat · citX<Esc> · yitP · d2it · d2at · vitd · vatd · vititd · vatatd · gUit · di<lt> · da> · ci>X<Esc> · d2i<lt> · vi<lt>d',
  sentence:
    '{n}) · {n}( · )) · (( · d) · d( · c)X<Esc> · das · dis · cisX<Esc> · yasP · d2as · visd · vasd · v)d · das. · gUis · vasasd',
  'small-commands':
    '{n}_ · d{n}_ · g_ · dg_ · vg_d · 5| · d3| · 20|j · 50% · 100% · [( · ]) · [{ · ]} · 2[{ · d]) · c]}X<Esc> · d[( · ]] · [[ · ][ · yygp · yygP · yiwgp · yiw2gP · yyj]p · {n}gJ · gIX<Esc> · xxU · xxUU · xjU · Ax<Esc>0xU · xxUu · ix<Esc>".p · :s/e/X/<CR>":p · dddddd"1p.. · dw"-P · g?? · g?w · d<Space> · d<BS> · c3<Space>X<Esc> · gM · <C-n> · <C-p> · <C-h> · <C-j> · gj · gk · g0 · g^ · g$ · dgj · H · M · L · dL · 2H · zz · zt · zb · z. · z-x · <C-d> · <C-u> · <C-e>',
  format:
    'gqq · gqip · gwip · gqj · gqG · gq} · gww · Vjgq · gggqG · :set tw=20<CR>gqip · :set tw=30<CR>gqq · :set tw=24<CR>gwip · :set tw=16<CR>gggqG · :set tw=20 ai<CR>gqj · gqipu',
  'insert-keys':
    'A one two<C-w>x<Esc> · A<C-w><Esc> · i<C-w><C-w><Esc> · Aab<C-w><C-w><Esc> · A x<C-u><Esc> · Ax<C-u><C-u><Esc> · i<C-u><Esc> · Aab<C-h><Esc>j. · Ax<C-j>y<Esc> · Ax<C-c>j. · yiwA<C-r>"<Esc>j. · yyA<C-r>0<Esc> · "ayiwciw(<C-r>a)<Esc> · ix<Esc>A<C-r>.<Esc> · ix<Esc>A<C-a><Esc> · i<C-t>x<Esc> · A<C-t><C-t><C-d><Esc>j. · I<C-d>x<Esc> · i<C-o>0x<Esc> · A<C-o>bx<Esc> · Ax<C-o>zzy<Esc> · i<C-o>dwx<Esc> · i<C-o>Dx<Esc> · Ax<C-o>jy<Esc> · ix<C-o>$y<Esc>u · yiwA<C-o>px<Esc> · i<C-o>:s/e/E/<CR>x<Esc> · i<C-o>/{w}<CR>x<Esc> · i<C-o>ox<Esc> · i<Tab>x<Esc> · ot<C-n><Esc> · oi<C-p> x<Esc>. · ot<C-n><C-n><Esc> · od<C-p><C-p><C-n><Esc> · o<Tab>x<Esc>. · o<C-y><C-y><Esc> · O<C-e><Esc> · i<Del><Del>x<Esc> · Aab<Home>c<Esc>u · iab<Left>c<Esc>j. · iab<End><Esc>j. · 3ia<Left>b<Esc> · Aa<C-g>ub<Esc>u · i<C-v><Tab><Esc> · i<C-v>u00e9<Esc> · qaA a b<C-w>c<Esc>jq@a · :set ai<CR>ox<CR>y<Esc> · :set ai<CR>o<Esc> · :set ai<CR>ccx<Esc>',
  mapping:
    ':nnoremap Q dd<CR>Q · :map Y y$<CR>YP · :imap jk <lt>Esc><CR>ixjkx · :nmap j gj<CR>j · :vnoremap > >gv<CR>V>><Esc> · :nn ; :<CR>;d<CR> · :nmap x dd<CR>:nunmap x<CR>x · :onoremap p i(<CR>dp · :set sw=4<CR>>> · :set noet sw=8<CR>>>',
}

const PARTS: Readonly<Record<string, readonly string[]>> = {
  w: ['the', 'the', 'sum', 'item', 'e', 'a', 'li', 'name', 'o'],
  p: String.raw`the e o \<lt>the\> \cTHE ^\w \w$ $ ^ \d\+ \v\d{2} \u\l\+ [aeiou]\{2} \(e\|o\)\s \v(a|e)n? \s\+ [,.;] \. \Vm. t.\{-}e e\zs. \w\+\ze\s [^a-z\ ] \v<lt>\w{3}> \(.\)\1 e\n a\@<lt>=. e\(n\)\@! [[:upper:]] .*`
    .replace('\\ ', '')
    .split(' '),
  m: ['j', 'k', 'w', 'b', '2j', '$', '0', 'G', 'gg', '3w', '}'],
  r: ['2', '2,3', '%', '.,$', '1,.', '.,+1', '$', '-1', '/e/', '2;+1', '.,/the/'],
  b: ['j', 'jj', 'jl', '2j3l', 'je', 'kh', 'j$', 'G', '3jw'],
  n: ['', '', '2', '3'],
}

/** Seeded edits with the commands that Vim users type daily, each from a random place in a short text. */
export function everydayEdits(total: number, seed: number): Edit[] {
  const below = seededRandom(seed)
  const pick = <Item>(items: readonly Item[] = []): Item => items[below(items.length)] as Item
  const shapes = Object.entries(KEYS).flatMap(([topic, all]) =>
    all.split(' · ').map((keys) => ({ topic, keys })),
  )
  return Array.from({ length: total }, (_, index) => {
    const { topic, keys } = shapes[index % shapes.length] ?? pick(shapes)
    const text = pick(topic === 'object' ? TEXTS.slice(-2) : TEXTS)
    const cursor = pick([...text.matchAll(/.|^$/gm)]).index
    return {
      topic,
      text,
      cursor,
      keys: keys.replace(/\{([wpmrbn])\}/g, (_, name: string) => pick(PARTS[name])),
    }
  })
}
