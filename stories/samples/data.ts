export const data = {
  json: `{
  "yard": "North walk",
  "length": 346.5,
  "covered": true,
  "closedOn": null,
  "orders": [
    { "fibre": "hemp", "metres": 220, "note": "Tarred\\nand coiled" },
    { "fibre": "sisal", "metres": 110, "strands": 4 }
  ]
}
`,

  yaml: `# This week's orders.
defaults: &defaults
  strands: 3
  tarred: false

orders:
  - <<: *defaults
    fibre: hemp
    metres: 220
    note: it's for the ferry # Urgent.
  - fibre: "sisal"
    colours: [natural, green]
    note: |
      Whip both ends.
      Deliver to the quay.
`,

  toml: `# The yard's settings.
name = "North walk"
length = 346.5
opened = 1791-05-02

[machines.forming]
hooks = 3
speeds = [40, 80, 120] # Turns a minute.
guarded = true

[[orders]]
fibre = 'hemp'
note = """
Whip both ends.
Deliver to the quay."""
`,

  xml: `<?xml version="1.0" encoding="UTF-8"?>
<!-- This week's orders. -->
<orders xmlns="https://example.org/yard" week="21">
  <order id="1" fibre="hemp">
    <length unit="m">220</length>
    <note>Tarred &amp; coiled</note>
  </order>
  <order id="2" fibre="sisal">
    <length unit="m">110</length>
    <note><![CDATA[Keep the load < 400 kg]]></note>
    <urgent/>
  </order>
</orders>
`,

  properties: `# Messages of the order form.
form.title = Order a rope
form.length = Length in metres
form.thanks = Thank you.\\nYour rope is ready on \${date}.
form.help = Choose a fibre, \\
            then a length.

! Units
unit.diameter: \\u2300 mm
`,

  ini: `; Settings of the yard.
[store]
opening hours = 06:00-18:00
folder = C:\\yard\\orders\\
limit = 400 ; kilograms

[mail]
greeting = "Dear \${name}; thank you"
`,

  ansi: `\x1b[1m\x1b[36mbuild\x1b[0m compiling 12 modules \x1b[2m(cached: 9)\x1b[22m
\x1b[32m✓\x1b[39m yard/order.test.ts \x1b[90m14 ms\x1b[39m
\x1b[1;7;31m FAIL \x1b[0m yard/stock.test.ts \x1b[3mmetres left\x1b[23m
\x1b[33mwarning: this colour goes on
to the next line\x1b[0m, \x1b[4munderlined\x1b[24m, \x1b[30;42m passed \x1b[0m
\x1b[38;5;130m256 colours\x1b[0m and \x1b[48;2;40;60;110m true colour \x1b[0m
See \x1b]8;;https://example.com/report\x07the report\x1b]8;;\x07.\x1b[K
`,
  log: `2026-05-18T06:00:02.114Z INFO  server listening on http://localhost:8080
2026-05-18T06:00:02.371Z DEBUG pool opened size=8 idle=true
2026-05-18T06:14:40.902Z INFO  192.0.2.17 "POST /orders" status=201 took=12ms
2026-05-18T06:15:07.448Z WARN  stock is low fibre="manila" metres=35
2026-05-18T06:15:09.030Z ERROR order 7f3c2a10-5b1e-4c8d-9a46-0e2d71b8c5f3 was refused
yard.OutOfYarnException: 220 m wanted, 35 m left
    at yard.Office.accept(Office.java:48)
2026-05-18T06:20:00.000Z INFO  reminder sent to stores@example.org
`,
};
