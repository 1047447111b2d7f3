# yaml-language-server: $schema=locations.schema.json
#
# Edit this file, then run:   jadwal check     to see how it is understood
#                             jadwal build     to make the site, posters and calendars
# A line that starts with # is switched off. To use one, delete its "# " and keep the spaces before it.

site:
  title: Jadwal Salat
  language: id                        # or en
  # url: https://example.org/jadwal   # the published address, for QR codes and the sitemap

method: kemenag                       # `jadwal methods` lists the others
# calendar: muhammadiyah              # without this, the calendar follows the method
# adjust: {magrib: 1}                 # minutes, on top of the method

poster:
  design: klasik                      # klasik, modern or hemat
  paper: A4                           # A4, F4, A3, A2 or Letter
  formats: [pdf, png]                 # PNG is for WhatsApp
  # organisation: Takmir Masjid Al-Ikhlas
  # address: Jl. Contoh 1, Semarang
  # logo: logo.png
  # colour: "#0b6e4f"
  # note: Selamat menunaikan ibadah puasa
  # pasaran: true

# feed:
#   reminder: 10                      # an alarm, in minutes before each time

# On the night of sidang isbat, write the announced date here and build again.
month_starts:
  mabims:
    # 1448-09: 2027-02-08

locations:
  - Kota Semarang                     # a kabupaten or kota; `jadwal places` lists them
  # - province: Jawa Tengah           # every place of a province
  # - name: Masjid Al-Ikhlas          # your own mosque, with the point copied from a map
  #   coordinates: -6.985, 110.3625
  #   elevation: 2                    # metres
