export const compiled = {
  java: `package yard;

import java.util.ArrayList;
import java.util.List;

/**
 * A long shed in which yarn is laid into rope.
 */
public class Yard {
    private static final double TWIST = 0.68;

    public record Order(String fibre, int length, int strands) {}

    private final List<Order> orders = new ArrayList<>();

    public void accept(Order order) {
        if (order.length() <= 0) {
            throw new IllegalArgumentException("A rope needs a length");
        }
        orders.add(order);
    }

    /** The yarn that all orders need, in metres. */
    public long yarnNeeded() {
        double total = 0;
        for (Order order : orders) {
            // Laying shortens every strand.
            total += order.length() * order.strands() / TWIST;
        }
        return Math.round(total);
    }

    @Override
    public String toString() {
        return orders.size() + " orders\\n";
    }
}
`,

  c: `#include <stdio.h>
#include <stddef.h>

#define TWIST 0.68

struct order {
    const char *fibre;
    unsigned length; /* in metres */
};

int main(void)
{
    const struct order orders[] = {{"hemp", 220}, {"sisal", 110}};

    // Three strands to a rope.
    for (size_t i = 0; i < sizeof orders / sizeof *orders; i++) {
        printf("%-8s %6.0f m\\n", orders[i].fibre, orders[i].length * 3 / TWIST);
    }
    return 0;
}
`,

  cpp: `#include <iostream>
#include <numeric>
#include <vector>

namespace yard {

/// The sum of one measure of all items.
template <typename Item, typename Measure>
auto total(const std::vector<Item>& items, Measure measure) {
    return std::transform_reduce(items.begin(), items.end(), 0.0, std::plus{}, measure);
}

}  // namespace yard

int main() {
    const std::vector<int> lengths{220, 1'100};
    const auto yarn = yard::total(lengths, [](int length) { return length * 3 / 0.68; });
    std::cout << R"(Yarn for "today": )" << yarn << '\\n';
}
`,

  csharp: `using System.Linq;

namespace Yard;

public record Order(string Fibre, int Length);

public static class Report
{
    private const double Twist = 0.68;

    /// <summary>One line for each fibre.</summary>
    public static IEnumerable<string> Lines(IEnumerable<Order> orders)
    {
        foreach (var fibre in orders.GroupBy(order => order.Fibre))
        {
            var yarn = fibre.Sum(order => order.Length) * 3 / Twist; // Three strands.
            yield return $"{fibre.Key}: {yarn:N0} m";
        }
    }
}
`,

  go: `package main

import "fmt"

const twist = 0.68

// Order is one rope to lay.
type Order struct {
	Fibre  string \`json:"fibre"\`
	Length int    \`json:"length"\`
}

func main() {
	orders := make(chan Order)
	go func() {
		defer close(orders)
		orders <- Order{"hemp", 220}
	}()
	for order := range orders {
		fmt.Printf("%s: %.0f m\\n", order.Fibre, float64(order.Length)*3/twist)
	}
}
`,

  rust: `const TWIST: f64 = 0.68;

/// One rope to lay.
#[derive(Debug, Clone, Copy)]
struct Order<'a> {
    fibre: &'a str,
    length: u32,
}

impl Order<'_> {
    fn yarn(self) -> f64 {
        f64::from(self.length) * 3.0 / TWIST /* three strands */
    }
}

fn main() {
    let orders = [Order { fibre: r#"best "Riga" hemp"#, length: 220 }];
    for order in orders.iter().filter(|order| order.length > 0) {
        println!("{}: {:.0} m", order.fibre, order.yarn());
    }
}
`,

  kotlin: `package yard

const val TWIST = 0.68

/** One rope to lay. */
data class Order(val fibre: String, val length: Int, val strands: Int = 3) {
    val yarn: Double get() = length * strands / TWIST
}

fun main() {
    val orders = listOf(Order("hemp", 220), Order("sisal", 110, strands = 4))
    // The longest goes first.
    for (order in orders.sortedByDescending { it.length }) {
        println("\${order.fibre}: \${order.yarn.toInt()} m")
    }
}
`,

  swift: `enum Fibre: String, CaseIterable {
    case hemp, manila, sisal
}

/// One rope to lay.
struct Order {
    let fibre: Fibre
    var length = 220.0

    var yarn: Double { length * 3 / 0.68 }
}

@MainActor
func report(_ orders: [Order]) {
    guard !orders.isEmpty else { return } // A quiet day.
    for order in orders {
        print("\\(order.fibre.rawValue): \\(Int(order.yarn)) m")
    }
}
`,

  eiffel: `note
    description: "A coil from which rope is cut"

class COIL

feature -- Access

    length: INTEGER
            -- Metres left.

feature -- Change

    cut (metres: INTEGER)
            -- Take \`metres' off the coil.
        require
            enough: metres > 0 and metres <= length
        do
            length := length - metres
            print ("Cut%N")
        ensure
            shorter: length = old length - metres
        end

end
`,

  idl: `#pragma prefix "example.org"

module Yard {
  enum Fibre { HEMP, MANILA, SISAL };

  struct Order {
    Fibre fibre;
    unsigned long length; // In metres.
  };

  exception OutOfYarn { string reason; };

  /* Takes orders from the chandlers. */
  interface Office {
    readonly attribute sequence<Order> pending;
    void accept(in Order order, out double price) raises (OutOfYarn);
  };
};
`,
};
