export const scripts = {
  python: `from collections import Counter
from dataclasses import dataclass

TWIST = 0.68  # Laying shortens the yarn.


@dataclass(frozen=True)
class Order:
    """One rope to lay."""

    fibre: str
    length: int
    strands: int = 3

    def yarn(self) -> float:
        return self.length * self.strands / TWIST


def report(orders: list[Order]) -> None:
    totals = Counter()
    for order in orders:
        totals[order.fibre] += order.yarn()
    for fibre, yarn in totals.most_common():
        print(f"{fibre:<8} {yarn:,.0f} m")
`,

  ruby: `# One rope to lay.
class Order
  TWIST = 0.68
  attr_reader :fibre

  def self.parse(line)
    match = line.match(/\\A(\\d+) m of (\\w+)\\z/) or return nil
    new(match[2], length: match[1].to_i)
  end

  def initialize(fibre, length: 220)
    @fibre, @length = fibre, length
  end

  def to_s = <<~TEXT
    #{fibre}: #{(@length * 3 / TWIST).round} m
  TEXT
end

%w[hemp sisal].each { |fibre| puts Order.new(fibre) }
`,

  perl: `use strict;
use warnings;

=head1 NAME

tally - adds up the day's orders

=cut

my %metres;
while (my $line = <STDIN>) {
    next unless $line =~ /^(\\d+) m of (\\w+)/;    # Skip the notes.
    $metres{ lc $2 } += $1;
}

for my $fibre (sort keys %metres) {
    (my $name = $fibre) =~ s/_/ /g;
    print "$name: $metres{$fibre} m\\n";
}
`,

  lua: `--[[ A coil from which
     rope is cut. ]]
local Coil = {}
Coil.__index = Coil

function Coil.new(fibre, length)
  return setmetatable({ fibre = fibre, length = length or 220 }, Coil)
end

function Coil:cut(metres)
  if metres > self.length then
    return nil, "only " .. self.length .. " m left"
  end
  self.length = self.length - metres -- No waste.
  return true
end

return Coil
`,

  shell: `#!/bin/sh
# Packs each order book that has entries.
set -eu

archive="\${1:-archive}/$(date +%Y-%m)"
mkdir -p "$archive"

for book in orders/*.csv; do
  if [ "$(wc -l < "$book")" -gt 1 ]; then
    gzip -c "$book" > "$archive/\${book##*/}.gz"
  fi
done

cat <<DONE
That's all: see $archive
DONE
`,

  powershell: `<#
.SYNOPSIS
  Adds up the orders for each fibre.
#>
function Get-Yarn {
    param([string] $Path = 'orders.csv', [int] $Strands = 3)

    foreach ($group in Import-Csv -Path $Path | Group-Object Fibre) {
        $metres = ($group.Group | Measure-Object Length -Sum).Sum
        if ($metres -gt 0) {
            "$($group.Name): $($metres * $Strands) m" # One line each.
        }
    }
}
`,

  batch: `@echo off
REM Copies each order book to the archive.
setlocal
set ARCHIVE=%USERPROFILE%\\archive

if not exist "%ARCHIVE%" mkdir "%ARCHIVE%"
for %%f in (orders\\*.csv) do (
    copy "%%f" "%ARCHIVE%" > nul || goto failed
)
echo That's all.
exit /b 0

:failed
echo Could not copy to %ARCHIVE%.
exit /b 1
`,

  makefile: `# Builds the tally program.
CFLAGS ?= -O2 -Wall
SOURCES := $(wildcard src/*.c)
OBJECTS := $(SOURCES:.c=.o)

ifdef DEBUG
CFLAGS += -g
endif

tally: $(OBJECTS)
	$(CC) $(CFLAGS) -o $@ $^

.PHONY: clean
clean:
	@echo "Removing $(words $(OBJECTS)) objects"
	rm -f tally $(OBJECTS)
`,

  dockerfile: `# Build first, then keep only the result.
FROM node:22-slim AS build
WORKDIR /app
COPY . .
RUN npm ci \\
 && npm run build

FROM node:22-slim
ARG PORT=8080
ENV NODE_ENV="production"
COPY --from=build /app/dist /app
EXPOSE $PORT
CMD ["node", "/app/server.js"]
`,
};
