"""What a site gives poster.html, on which a visitor makes a poster from the same designs and times as the build."""
