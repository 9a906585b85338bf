import type { Codec } from '../../src/file/codec.js';
import { createCodec } from '../../src/file/create-codec.js';

export interface Region {
  readonly encoding: string;
  /** One for all its tables, since a codec takes a while to learn to write. */
  readonly codec: Codec;
  readonly locale: string;
  /** `#` stands for a number. */
  readonly signs: readonly string[];
  readonly words: readonly string[];
}

const region = (encoding: string, locale: string, signs: string, words: string): Region => ({
  encoding,
  codec: createCodec(encoding),
  locale,
  signs: signs.split(','),
  words: words.split(' '),
});

/** Names, places and headings, as they stand in the tables of each region. */
export const regions: readonly Region[] = [
  region(
    'windows-1252',
    'en-GB',
    '£#,€#,#°C,# m²,±#,#½,# µg,¥#,§#,#\u00a0000,# m³',
    'Café Renée Zoë José O’Brien Müller naïve São',
  ),
  region(
    'windows-1252',
    'de-DE',
    '# €,#°C,# m²',
    'Müller Schröder Köln München Größe Stück Straße März Gebühr Jäger Übertrag Öl',
  ),
  region(
    'windows-1252',
    'fr-FR',
    '# €,N°#',
    'Hélène François Noël Lefèvre Quantité Désignation Besançon août Côte Nîmes Février Étienne',
  ),
  region(
    'windows-1252',
    'es-ES',
    '# €,#º',
    'Muñoz García Pérez López Año Málaga Descripción Logroño Jesús Ángel João Conceição',
  ),
  region(
    'windows-1252',
    'da-DK',
    '#°C',
    'Søren Jørgensen København Ålborg Beløb Mængde Kjær Næstved Malmö Västerås Bjørn',
  ),
  region(
    'windows-1250',
    'pl-PL',
    '# zł,#°C',
    'Łódź Kraków Wrocław Gdańsk Wiśniewski Dąbrowski Ilość Wartość Małgorzata Poznań Zając Sprzedaż',
  ),
  region(
    'windows-1250',
    'cs-CZ',
    '# Kč,#°C',
    'Novák Dvořák Černý Plzeň Množství Částka Jiří Kučera Němec Tomáš Růžička Březen',
  ),
  region(
    'windows-1250',
    'hu-HU',
    '# €',
    'Győr Kovács Szabó Tóth Összeg Mennyiség Pécs Szűcs Erdős Gödöllő Németh Bevétel',
  ),
  region('windows-1250', 'hr-HR', '# €', 'Kovačević Babić Marić Šibenik Varaždin Količina Đakovo Jurić Račun Knežević'),
  region(
    'windows-1251',
    'ru-RU',
    '# руб.,№#,# шт,# кг',
    'Иванов Петрова Москва Сумма Цена Количество Дата Казань Сергей Ольга ИТОГО Товар',
  ),
  region('windows-1251', 'uk-UA', '# грн,№#', 'Київ Львів Шевченко Ціна Кількість Сума Олексій Одеса Бондар Євген'),
  region(
    'windows-1254',
    'tr-TR',
    '#°C,# €',
    'Yılmaz Şahin Çelik Doğan İstanbul İzmir Öztürk Aydın Ürün Açıklama Eskişehir Satış',
  ),
  region(
    'shift_jis',
    'ja-JP',
    '#円,#個,#年,￥#,#℃',
    '佐藤 鈴木 高橋 渡辺 東京 大阪 札幌 金額 数量 商品名 りんご コード ﾔﾏﾀﾞ 備考',
  ),
  region('gbk', 'zh-CN', '#元,#件,#年,￥#,#℃', '王伟 李娜 张敏 刘洋 北京 上海 深圳 金额 数量 日期 苹果 备注 销售'),
  region('big5', 'zh-TW', '#元,#件,#年,#℃', '陳怡君 林志豪 黃淑芬 張家瑋 台北 高雄 新竹 金額 數量 日期 蘋果 備註 銷售'),
  region(
    'euc-kr',
    'ko-KR',
    '#원,#개,#년,#℃',
    '김민준 이서연 박지훈 최수빈 서울 부산 대구 금액 수량 날짜 사과 비고 매출',
  ),
];

export function seeded(seed: number): (count: number) => number {
  return (count) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * count);
  };
}

/** A table as a spreadsheet saves it: mostly digits, with one sign in every row, or a few words, or both. */
export function generateTable({ encoding, codec, signs, words }: Region, random: (count: number) => number) {
  const pick = (list: readonly string[]) => list[random(list.length)]!;
  const kind = random(3);
  const sign = kind === 1 ? '#' : pick(signs);
  const used = kind === 0 ? ['item'] : Array.from({ length: 1 + random(6) }, () => pick(words));
  const separator = pick([',', ';', '\t']);
  const rows = Array.from({ length: 10 + random(90) }, (_, row) =>
    [
      1000 + row,
      `2026-03-${10 + random(19)}`,
      used[row % used.length],
      sign.replace('#', `${random(900)}`),
      random(50),
    ].join(separator),
  );
  const text = `${['id', 'date', 'name', 'value', 'count'].join(separator)}\r\n${rows.join('\r\n')}\r\n`;
  const bytes = codec.encode(text, false);
  if (typeof bytes === 'number') throw new Error(`${encoding} lacks ${text[bytes]}`);
  return { text, bytes };
}
