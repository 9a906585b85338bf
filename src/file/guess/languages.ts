/*
 * What text in each legacy encoding tends to look like. The orders are rough, since they only have to tell a text from
 * its misreading. A cost is in bits: one more makes a reading half as likely.
 */

/** The letters above ASCII that a language uses, the most frequent first. */
export interface Alphabet {
  readonly letters: string;
  readonly isLatin: boolean;
  /** The cost of the first letter, and how much more each next one costs. */
  readonly first: number;
  readonly step: number;
  /** Spellings that it does not have, or hardly. */
  readonly odd?: RegExp;
}

export interface Ideographs {
  /** Frequent in prose, or in the names of people and places. */
  readonly common: string;
  /** The range of sequences in which the encoding keeps its everyday characters, and their least second byte. */
  readonly everyday: readonly [from: number, to: number, leastTrail: number];
  readonly hasKana?: boolean;
}

export type Language = Alphabet | Ideographs;

const latin = (list: string): Alphabet[] =>
  list.split(' ').map((letters) => ({ letters, isLatin: true, first: 5, step: 0.3 }));

const script = (list: string): Alphabet[] =>
  list.split(' ').map((letters) => ({ letters, isLatin: false, first: 3.3, step: 0.14 }));

/** A list of names draws on all the languages of a region. */
const region = (letters: string): Alphabet => ({ letters, isLatin: true, first: 6.5, step: 0.1 });

/**
 * Western languages keep many letters to certain places: ñ between vowels, ì at the end of a word, õ before e. The
 * letters of other regions, misread as these, stand anywhere.
 */
const WESTERN_ODDITIES = new RegExp(
  [
    '[ìù][a-z]',
    'ñ(?![aeiouáéíóúy])',
    '[èø][aeiouáí]',
    '[aiou]è(?![a-z]{2})',
    'kè',
    'õ(?!e)',
    'œ(?![ui])',
    'iæ',
    '[a-z][¿¡]',
    '[a-zý]þ',
    '(?<!\\p{L})[ðý]',
    'ý(?!\\p{L})',
    '(?<!\\p{L})[à-ÿ]{2,}(?!\\p{L})',
    '[a-z][³¹]',
  ].join('|'),
  'giu',
);

const western = [
  ...latin('üäöß éèàêçôîùâûëïœü óíáéñúü ãçéáíóêõúâàô àèùòéì äöåé øåæé ðáíþóúöæéý éëïèóòàçíúü'),
  region('éüäöáíóèñçãàøåúêßæôëâõòîùïìûœšž'),
].map((alphabet) => ({ ...alphabet, odd: WESTERN_ODDITIES }));
const central = [
  ...latin('łęąóżśćńź íáěéýžčřšůúňťďó áíýčžšúéľťôňäóďĺŕ éáöóőíüúű čšćžđ ăîşţâ'),
  region('áéíčšłóžýřěńćöęąśüżăőúůşţňűźâîđťľďä'),
];
const turkish = latin('ıüşçğöâîû');
const baltic = latin('šėųįžąūčę āēīšūņļžķčģ äõüöšž');
const vietnamese = latin('\u0301\u0323\u0300ôêưđơ\u0309àáâă\u0303ùúíóé');
const cyrillic = script(
  'оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфёъ оанівиртесклудмпязьгбчхцйжюшєїщфґ ' +
    'аоеитнрсвлкдпмзяъугбчцжйщшхфюь аиоенрстјвудкмлпзгбчшцћхжњљђфџќѓ',
);
const greek = script('αοετινσρηκπυμλςίόάέδγωήχθύφώβξζψϊϋΐ');
const hebrew = script('יוהלארתבמשנעםדקחפסכגטצןזךףץ');
const arabic = script('اليمونرتبةعدسفهكقأحجشطصىخإزضذثغئءکگپچژظؤآ');
const thai = script('านรอกเ่ง้มยลวดทีัิสตะปบคหแพขจใไืู็ชุำึโผถ์ซธศณษญภฉฟ');

const JAPANESE =
  '日一人年大本中出国会上生子分行時見前後間事自手者地方場合同部市長月学業社高新内東京都県区町村名目下入定用作成使' +
  '金円数品番号額単価計売店様株式無有不可能設更表示情報開発動変文字値田山川藤佐木井野小松林村伊加渡辺橋鈴吉太郎美阪';
const SIMPLIFIED =
  '的一是不了在人有我他这个们中来上大为和国地到以说时要就出会可也你对生能而子那得于着下自之年过发后作里用道行所然' +
  '家种事成方多经么去法学如都同现当没动面起看定天分还进好小部其些主样理心本前开但因只从想实日者意无力与长机十民第' +
  '公此已工使情明性知全三关点正业外将两高间由问很最重并物手应向文体相见被利二等产或新制加月合回特代内信表化给位次' +
  '度门任常先海通提立及比员解水名条系入平活更别打四总电数安少报才结目量计件式号金额价格单编户元品类型市省区县北京' +
  '南东西州江山广深王李张刘陈杨黄赵周吴徐孙马朱胡郭何林伟芳敏静丽强军';
const TRADITIONAL =
  '的一是不了在人有我他這個們中來上大為和國地到以說時要就出會可也你對生能而子那得於著下自之年過發後作裡用道行所然' +
  '家種事成方多經麼去法學如都同現當沒動面起看定天分還進好小部其些主樣理心本前開但因只從想實日者意無力與長機十民第' +
  '公此已工使情明性知全三關點正業外將兩高間由問很最重並物手應向文體相見被利二等產或新製加月合回特代內信表化給位次' +
  '度門任常先海通提立及比員解水名條系入平活更別打四總電數安少報才結目量計件式號金額價格單編戶元品類型市區縣台臺北' +
  '南東西雄桃園山港王李張劉陳楊黃吳蔡許鄭謝郭林志美淑文雅俊';
const KOREAN =
  '이다의는에하을가고지로한기서사은를도리자수대어인시정나있일아해부적니스들으그게전상구주보제장라만과성소국것동없여' +
  '요우원면화용경했내위되문신유모트개연학관세마무비계치공거식습할합입명조회선분방안중실물발영미진생행간호금액량단번' +
  '년월날짜매출품격산울천광김박최강윤임오권황송민준현재희';

const japanese = (from: number, to: number): Ideographs[] => [
  { common: JAPANESE, everyday: [from, to, 0], hasKana: true },
];

export interface Candidate {
  readonly encoding: string;
  readonly languages: readonly Language[];
  /** The locales whose spreadsheets and editors write it, by language. */
  readonly locales?: RegExp;
  /** Whether it is, or was, the usual encoding of very many people. */
  readonly isCommon?: boolean;
}

/** The first is usual wherever no other is. The rest with no locales of their own are rare today. */
export const candidates: readonly Candidate[] = [
  { encoding: 'windows-1252', languages: western },
  { encoding: 'windows-1250', isCommon: true, languages: central, locales: /^(pl|cs|sk|hu|hr|sl|ro|bs|sq|sr-Latn)\b/ },
  {
    encoding: 'windows-1251',
    isCommon: true,
    languages: cyrillic,
    locales: /^(ru|uk|be|bg|mk|kk|ky|mn|sr(?!-Latn))\b/,
  },
  { encoding: 'windows-1254', isCommon: true, languages: turkish, locales: /^(tr|az)\b/ },
  { encoding: 'windows-1253', languages: greek, locales: /^el\b/ },
  { encoding: 'windows-1255', languages: hebrew, locales: /^he\b/ },
  { encoding: 'windows-1256', languages: arabic, locales: /^(ar|fa|ur)\b/ },
  { encoding: 'windows-1257', languages: baltic, locales: /^(lt|lv|et)\b/ },
  { encoding: 'windows-1258', languages: vietnamese, locales: /^vi\b/ },
  { encoding: 'windows-874', languages: thai, locales: /^th\b/ },
  { encoding: 'shift_jis', isCommon: true, languages: japanese(0x889f, 0x9872), locales: /^ja\b/ },
  {
    encoding: 'gbk',
    isCommon: true,
    languages: [{ common: SIMPLIFIED, everyday: [0xb0a1, 0xd7f9, 0xa1] }],
    locales: /^zh\b(?!-(Hant|TW|HK|MO))/,
  },
  {
    encoding: 'big5',
    isCommon: true,
    languages: [{ common: TRADITIONAL, everyday: [0xa440, 0xc67e, 0] }],
    locales: /^zh-(Hant|TW|HK|MO)/,
  },
  {
    encoding: 'euc-kr',
    isCommon: true,
    languages: [{ common: KOREAN, everyday: [0xb0a1, 0xc8fe, 0xa1] }],
    locales: /^ko\b/,
  },
  { encoding: 'euc-jp', languages: japanese(0xb0a1, 0xcfd3) },
  { encoding: 'iso-8859-2', languages: central },
  { encoding: 'iso-8859-15', languages: western },
  { encoding: 'macintosh', languages: western },
  { encoding: 'koi8-r', languages: cyrillic },
  { encoding: 'koi8-u', languages: cyrillic },
  { encoding: 'ibm866', languages: cyrillic },
  { encoding: 'iso-8859-5', languages: cyrillic },
  { encoding: 'x-mac-cyrillic', languages: cyrillic },
  { encoding: 'iso-8859-7', languages: greek },
  { encoding: 'iso-8859-6', languages: arabic },
  { encoding: 'iso-8859-13', languages: baltic },
];
