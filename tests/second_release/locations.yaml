site: {url: "https://example.org/jadwal", years: 2027, templates: templates}
iqamah: {subuh: 12, isya: 10, jumat: "12:15", ramadan: {isya: "19:45"}}
screen: {announcements: [Kajian Ahad]}
locations:
  - Kota Bandung
  - {name: Klaten, timetable: klaten.csv, poster: {design: kami, columns: {Imam: [Imam Pertama]}}}
  - file: masjid.csv
