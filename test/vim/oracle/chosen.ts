const list = String.raw;

/** Key sequences by the text on which they run. Two spaces or a line break part one from the next. */
export const chosen = {
  everyday: {
    code: list`
      w  3w  e  wwb  W  E  $  j^  j$0  G  Ggg  4G  :4<CR>  :$<CR>  jjk  $jj  $5jj  9lj  Gj  k  99j  99l  jh  }  }}  G{
      f(  f,;  t,  $F(  $T(  jfs;;,  %  $%  3j%  fz  dfz  ctzx  j<CR>  jj-  jg_
      x  3x  $x  $X  dw  d2w  2dw  de  wdb  d$  wD  wd0  jwwd^  dd  3dd  Gdd  jdj  jjdk  jjdG  jjdgg  dGx  jd}  df,  dt)  $d%
      cwx<Esc>  wcwsum<Esc>  c2wx<Esc>  cex<Esc>  wCx<Esc>  jccx<Esc>  jSx<Esc>  sx<Esc>  3sx<Esc>  ct(x<Esc>  j$cwx<Esc>
      diw  jwwwdiW  jwwwdaW  jdaw  jdiw  wdaw  wciwx<Esc>  f,di(  f,da(  f,cibx<Esc>  ci(x<Esc>  3jdi"  3jfbci"x<Esc>  3jfbda"  3jf7di[  3jdi{  3jda{
      3jci{x<Esc>  jdi{  3jd2i{  jdip  jdap  3jyi{P  3jvi{d  f,vi(d  f,va(d  wviwd  3jvi"d  3j>i{  di"
      yyp  yyP  jyyGp  yw$p  ywP  yiwwviwp  2yyjp  yy3p  ddp  xp  Yp  wy$P  jyjP  jjykP  yyjVp  Gddp  GddP
      "ayyj"ap  "ayyj"Ayy"aP  yyjdd"0p  dddd"2p  yyj"_ddp  x"-p  "adwj"aP
      ix<Esc>  ax<Esc>  jIx<Esc>  Ax<Esc>  ox<Esc>  Ox<Esc>  Gox<Esc>  3ix<Esc>  2ox<Esc>  ia<CR>b<Esc>  Aab<BS>c<Esc>
      Aone two<C-w>x<Esc>  Aab<Left>c<Esc>  yiwA <C-r>"<Esc>  ia<C-o>$b<Esc>  Rxyz<Esc>  $Rxyz<Esc>  Rxyz<BS><BS><Esc>
      rx  3rx  $3rx  wr<CR>  ~  4~  gUw  gUiw  gUU  gUUguu  g~w  J  3J  jgJ  GJ  4jJ  >>  j<<  3>>  j>j  jVj>  jVj<  j>>.
      vd  vlld  vey$p  v$d  vjd  Vd  Vjd  jVkd  VGd  Vjyjp  vecx<Esc>  Vjcx<Esc>  veU  ve~  verx  VjJ  wvlohd  vl<Esc>jgvd
      <C-v>jjld  j<C-v>jI// <Esc>  j<C-v>j$A;<Esc>  j<C-v>jlcx<Esc>  <C-v>jlyP  j4l<C-v>jjrx  <C-v>6jI#<Esc>
      x.  x3.  dw.  dd.  2dd.  cwx<Esc>w.  Ax<Esc>j.  ox<Esc>.  ix<Esc>3.  xyw.  yyp.  rxl.  J.  Vd.  vld.  Aab<BS><Esc>j.
      xu  ddu  jddu  wdwu  wcwone two<Esc>u  oa<CR>b<Esc>u  xxxuu  xxx2u  xu<C-r>  ddu<C-r>  Ax<Esc>ggu  yypu  3jxggu
      /total<CR>  /total<CR>nn  /total<CR>nnN  ?total<CR>  ?total<CR>n  /nothing<CR>  /Total<CR>  jww*  jww*n  w#  d/second<CR>
      /total<CR>cwsum<Esc>n.  /total<CR>cgnsum<Esc>..  v/second<CR>d  /\d\+<CR>  /^add<CR>  /;$<CR>n  /(1<CR>
      /\<t\w*<CR>  /total<CR>/<CR>  2/total<CR>
      jwmaG'a  jwmaGd'a  jmaggOx<Esc>'a  G''  G<C-o>  G<C-o><C-i>  jxG'.  Ax<Esc>Ggiy<Esc>
      qaA;<Esc>jq@a  qaxjq2@a  qaxjq@a@@  qa/total<CR>rXq@a  qa:s/t/T/<CR>jq@a  qaI-<Esc>jq99@a  qaq@a
      :s/first/one/<CR>  :s/s/S/g<CR>  :%s/total/sum/<CR>  :%s/total/sum/g<CR>  :2,4s/total/x/g<CR>  :%s/total//g<CR>
      :s/a/b/<CR>:s/d//<CR>  :%s/\(\w\+\), \(\w\+\)/\2, \1/<CR>  :%s/total/[&]/g<CR>  :%s/^/# /<CR>  :%s/$/;/<CR>
      :%s/^\s*//<CR>  :s/, /,\r/<CR>  :%s#total#a/b#g<CR>  :%s/TOTAL/x/gi<CR>  jVj:s/total/x/<CR>  /total<CR>:%s//x/g<CR>
      :%s/total/x/g<CR>u  :%s/none/x/<CR>  :%s/\v(\d+)/<\1>/g<CR>  j:s/t/T/<CR>j&
      :g/total/d<CR>  :v/total/d<CR>  :g/^$/d<CR>  :g/total/s/first/x/<CR>  :g/total/normal Ax<CR>  :g/total/d<CR>u
      :2d<CR>  :2,4d<CR>  :%d<CR>  :2y<CR>p  :m+1<CR>  :3m0<CR>  :1,2m$<CR>  :t.<CR>  :1,2t$<CR>  :%normal I-<CR>  :2,3><CR>  :2,3j<CR>`,
    prose: list`
      )  ))(  dis  das  dap  3jdip  d}  wd}  jjd}  Gd{  fd;  jwdw  jwdW  j$dw  j$b  j$w  jjw  jjjb  jdaW  $daw  G$daw  jjdd  jjx
      gUip  Gdap  jjdap  jjciwx<Esc>  3jfhdiW  jj2jdaw  j$de  j$hce-<Esc>  j$hhhhhdaw  vipd  vapd  yapGp  3jdi(  jJ  3jJ  :%s/run/walk/g<CR>  :%s/\<run\>/walk/g<CR>  /fox\c<CR>n  jjcwx<Esc>`,
    list: list`
      :sort<CR>  :sort!<CR>  :sort u<CR>  :sort i<CR>  :1,5sort n<CR>  :2,4sort<CR>  Vjj:sort<CR>  :sort<CR>u
      <C-a>  5<C-a>  j<C-x>  4j<C-a>  4j9<C-a>  6j<C-a>  G<C-a>  <C-a>j.  :g/^/m0<CR>  :g/apple/t$<CR>`,
    tags: list`jfodit  jfwcitx<Esc>  jfwdat  jfwd2it  f"ci"b<Esc>  di<  jvitd`,
    wide: list`lx  llx  lrx  lvd  lyl$p  la!<Esc>  f😀x  r😀  jwdw  jwex  jwcwx<Esc>  j$b~  jjlj  3jlj  3jx  /über<CR>  jw*`,
    indented: list`jox<Esc>  jOx<Esc>  jccx<Esc>  jo<Esc>  jA<CR>x<Esc>  jox<Esc>.  jVjcx<Esc>  jSx<Esc>u  jA<C-t><Esc>  jA<C-d><Esc>`,
  },
  rare: {
    code: list`
      50%  10|  jjwge  j[(  3j[{  3j]}  j<BS>  $ x  d_  2D  2Cx<Esc>  g?w  vjD  vjY  vjX  vjS-<Esc>  vlP  yyvlp  ywVp  jyyG]p  3jvi{i{d
      <C-v>jjlA|<Esc>  <C-v>jlOd  <C-v>jD  <C-v>jl>  <C-v>jI-<Esc>jj.  <C-v>jly$2p  dddddd"1p..  qaxqqAjq@a  :s/t/T/<CR>j@:
      ix<Esc>".p  :%s/\w\+/\u&/<CR>  :%s/\(first\)/\U\1\E!/<CR>  :%s/t.\{-}l/x/<CR>  :%s/to\zstal/x/<CR>  :%s/to\zetal/x/<CR>
      :%s/;\n/; /<CR>  :%s/[[:digit:]]\{2}/x/<CR>  :%s/first\|second/x/g<CR>  :%s/\Vd(/x/<CR>  :%s/x*/-/g<CR>  :%s/[^a-z ]//g<CR>
      :%s/\%(to\)\@<=tal/x/<CR>  :s/d/[~]/<CR>  :/if/,/}/d<CR>  :2;+1d<CR>  :2d 2<CR>  :2d a<CR>"ap  yy:3pu<CR>  yy:0pu<CR>  :g!/total/d<CR>
      :g/{/j<CR>  :g/if/.,+2d<CR>  :99d<CR>  :set ic<CR>/TOTAL<CR>  :set nows<CR>G/first<CR>  jww:%s/<C-r><C-w>/x/<CR>  g*
      /total/e<CR>  :s/first/a/|s/second/b/<CR>  xU  dvj  yypgp  jxGg;  yiw'[  Vjg<C-a>  2"ayyP  ia<Left>b<Esc>u  :%s/\d/\=1+1/<CR>`,
    prose: list`:set tw=20<CR>gqq  :set tw=30<CR>gqip  d)  2das  d2aw  d3iw  vawd  viwiwd  v2iwd  2dap`,
    wide: list`4lx  j<C-v>jjld  3jdw`,
  },
};
