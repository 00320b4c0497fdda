import numpy as np

from lvcourse.checking import Choice, Function, Number, Property, Slip, Written

largest_quota = Number(
    draw=lambda rng: dict(growth=rng.uniform(0.2, 0.6), capacity=rng.integer(150, 900)),
    reference=lambda growth, capacity: growth * capacity / 4,
    slips=[
        Slip(
            lambda growth, capacity: capacity / 2,
            "That is the stock that yields most. What surplus does it make in a year?",
        ),
        Slip(lambda growth, capacity: growth / 2, "That is the best effort. What does it catch?"),
    ],
    properties=[
        Property(
            lambda quota, g: quota < g.growth * g.capacity / 4,
            "Plot the surplus against the stock, and draw your quota across it: no stock makes "
            "that much.",
        ),
        Property(
            lambda quota, g: quota > g.growth * g.capacity / 4,
            "Plot the surplus against the stock, and draw your quota across it: some stocks "
            "make more.",
        ),
    ],
    hints=["At which stock is the surplus greatest?", "Put that stock into the logistic rate."],
    symbols={"growth": "r", "capacity": "K"},
    units={"growth": "per year", "capacity": "thousand tonnes"},
    taught="02: A fixed quota",
)


managers_report = Choice(
    right="e",
    wrong={
        "a": "That holds: the logistic arch peaks at half the capacity.",
        "b": "That holds: work out the surplus of a stock of 100.",
        "c": "That holds: the surplus at 150 equals the quota, and the rate slopes down there.",
        "d": "That holds: work out the surplus of a stock of 60, and compare it with the quota.",
        "f": "That is unwise, but it rests on an earlier step that is false.",
    },
    hints=[
        "Sketch the phase line under this quota, and test each step against it.",
        "How many equilibria are there? Mark the present stock among them.",
    ],
    taught="02: Living with a quota",
)


def draw_market(rng):
    capacity, price = 100 * rng.integer(40, 95), 50 * rng.integer(20, 60)
    cost = int(round(capacity * price * rng.uniform(0.12, 0.3), -4))
    return dict(growth=rng.uniform(0.2, 0.6), capacity=capacity, price=price, cost=cost)


def best_and_open_efforts(growth, capacity, price, cost):
    open_effort = growth * (1 - cost / (price * capacity))
    return [open_effort / 2, open_effort]


fishing_for_profit = Number(
    draw=draw_market,
    reference=lambda growth, capacity, price, cost: [(capacity + cost / price) / 2, cost / price],
    slips=[
        Slip(
            lambda growth, capacity, price, cost: [capacity / 2, cost / price],
            "Your owner takes the greatest catch, which is not the greatest profit: effort costs.",
        ),
        Slip(best_and_open_efforts, "Those are the two efforts. Which stock does each leave?"),
        Slip(
            lambda growth, capacity, price, cost: [(capacity + cost / price) / 2, capacity],
            "An untouched stock gives no profit only because nobody fishes. Find the other zero.",
        ),
        Slip(
            lambda growth, capacity, price, cost: [(capacity - cost / price) / 2, cost / price],
            "Costs make the owner fish less, which leaves more than half of the capacity. Check "
            "the sign of the cost in your derivative.",
        ),
        Slip(
            lambda growth, capacity, price, cost: [
                growth * x * (1 - x / capacity)
                for x in [(capacity + cost / price) / 2, cost / price]
            ],
            "Those are the two yearly catches. The question asks for the stocks.",
        ),
    ],
    parts=["the owner's stock", "the open fishery's stock"],
    properties=[
        Property(
            lambda stocks, g: (stocks > 0) & (stocks < g.capacity),
            "A fished stock lies between 0 and the capacity, in tonnes.",
        ),
        Property(
            lambda stocks, g: (g.price * stocks[1], g.cost),
            "At your open stock a unit of effort earns {0} pounds and costs {1}, so the profit "
            "is not zero.",
        ),
        Property(
            lambda stocks, g: (stocks[0], (g.capacity + g.cost / g.price) / 2),
            "Find the effort that leaves your owner's stock, and work out income minus cost "
            "there and at efforts on either side. One side pays better.",
        ),
    ],
    hints=[
        "The yearly income is the price times the catch, and the catch is E times the stock.",
        "At equilibrium the stock is K (1 - E/r). Write the profit in terms of E alone.",
        "Find where the profit peaks and where it is zero, then turn each effort into a stock.",
    ],
    symbols={"growth": "r", "capacity": "K"},
    units={
        "growth": "per year",
        "capacity": "tonnes",
        "price": "pounds a tonne",
        "cost": "pounds a year for each unit of effort",
    },
    taught="02: A fixed effort",
)


def draw_sea(rng):
    capacity = rng.integer(150, 400)
    start = round(capacity * rng.uniform(0.3, 0.44))
    return dict(growth=rng.uniform(0.2, 0.6), capacity=capacity, start=start)


def stock_after(years, g):
    inverse = 1 / (g.capacity / 2 - g.start) - g.growth * years / g.capacity
    return g.capacity / 2 - 1 / inverse if inverse > 0 else 0


years_to_collapse = Number(
    draw=draw_sea,
    reference=lambda growth, capacity, start: 2 * start / (growth * (capacity / 2 - start)),
    slips=[
        Slip(
            lambda growth, capacity, start: capacity / (growth * (capacity / 2 - start)),
            "That is when the shortfall would be infinite. How large is it when the stock is gone?",
        ),
        Slip(
            lambda growth, capacity, start: (
                start * capacity / (growth * (capacity / 2 - start) ** 2)
            ),
            "You kept the first year's loss for ever, but the loss grows as the stock falls.",
        ),
        Slip(
            lambda growth, capacity, start: 4 * start / (growth * capacity),
            "You divided the stock by the quota, but the fish go on breeding as they are caught.",
        ),
        Slip(
            lambda growth, capacity, start: (
                capacity / growth * (1 / (capacity / 2 - start) - 1 / capacity)
            ),
            "You let the shortfall grow all the way to K. What is K/2 - x when no fish are left?",
        ),
    ],
    steps={
        "the quota": lambda g: g.growth * g.capacity / 4,
        "the first shortfall": lambda g: g.capacity / 2 - g.start,
    },
    properties=[
        Property(
            lambda years, g: years > g.start / (g.growth * g.capacity / 4),
            "The stock would last longer than that even if it never bred: divide it by the "
            "quota and see.",
        ),
        Property(
            lambda years, g: stock_after(years, g) > 0,
            "Simulate it under this quota: the stock is gone before your time is up. Which "
            "values has the shortfall at the start, and when no fish are left?",
        ),
        Property(
            lambda years, g: (stock_after(years, g), 0),
            "Simulate it under this quota: at your time there are still {0} thousand tonnes. "
            "Which values has the shortfall at the start, and when no fish are left?",
        ),
    ],
    hints=[
        "Put Q = r K / 4 and x = K/2 - u into the equation. Nearly everything cancels.",
        "You should find that u' is a constant times u squared.",
        "Integrate du / u^2 from the first shortfall to the shortfall at which x = 0.",
        "The shortfall obeys u' = (r / K) u^2, and it ends at K / 2.",
    ],
    symbols={"growth": "r", "capacity": "K", "start": "x_0"},
    units={"growth": "per year", "capacity": "thousand tonnes", "start": "thousand tonnes"},
    taught="02: Living with a quota",
)


class WavyRate:
    """A rate with known equilibria, which is not a polynomial."""

    def __init__(self, roots, largest):
        self._roots, self._largest = roots, largest

    def __call__(self, x):
        share = np.asarray(x, dtype=float) / self._largest
        factors = [np.tanh(8 * (root / self._largest - share)) for root in self._roots]
        return self._largest * share * np.prod(factors, axis=0) * (-1) ** (len(self._roots) + 1)

    def __repr__(self):
        return "<a function of x>"


def draw_rate(rng):
    largest, count = rng.each([8, 250, 0.5, 40]), rng.each([4, 3, 5])
    roots = [largest * (k + rng.uniform(0.2, 0.8, digits=6)) / count for k in range(count)]
    if rng.each([False, True]):  # a pair as close as the exercise allows, to catch a coarse grid
        first = rng.integer(0, count - 2)
        roots[first + 1] = roots[first] + largest * rng.uniform(0.021, 0.025)
    return dict(rate=WavyRate(roots, largest), largest=largest)


def draw_found(ax, result, expected, rate, largest):
    sizes = np.linspace(0, largest, 300)
    ax.plot(sizes, rate(sizes), label="the rate")
    ax.axhline(0, color="grey", linewidth=0.8)
    ax.plot(np.ravel(result), np.zeros(np.size(result)), "ko", label="your stable sizes")
    ax.set(xlabel="population", ylabel="rate of change")
    ax.legend()


def judge_sizes(result, rate, largest):
    found, stable = np.ravel(result), np.array(rate._roots[::-2])
    matches = np.isclose(found[:, None], stable, rtol=1e-3, atol=0)
    if not matches.any(axis=1).all():
        stray = found[~matches.any(axis=1)][0]
        if np.isclose(stray, rate._roots[-2::-2], rtol=1e-3).any():
            return f"{stray:.4g} is an unstable equilibrium. Look at the rate on each side of it."
        if not 0 < stray < largest:
            return f"{stray:.4g} does not lie strictly between 0 and `largest`."
        return (
            f"The rate at {stray:.5g} is {rate(stray):.2g}, not 0, so that is no equilibrium to "
            "within 0.1%. A grid only brackets one: `brentq` then finds it."
        )
    if not matches.any(axis=0).all():
        return (
            "You miss a stable size. Print each bracket that you find: does the search reach "
            "`largest`, keep every find, and take steps shorter than the smallest gap?"
        )
    if len(found) > len(stable):
        return "You return the same stable size more than once."
    return None


# The rate is negative beyond the last root, so that one and every second one below it are stable.
stable_sizes = Function(
    draw=draw_rate,
    reference=lambda rate, largest: rate._roots[::-2],
    slips=[
        Slip(
            lambda rate, largest: rate._roots,
            "You return every equilibrium. Keep those that attract from both sides.",
        ),
        Slip(
            lambda rate, largest: rate._roots[-2::-2],
            "Those are the unstable ones. Which sign has the rate just below a stable size?",
        ),
        Slip(
            lambda rate, largest: [min(rate._roots[::-2])],
            "You stop at the first stable size. Is your `return` inside the loop?",
        ),
    ],
    hints=[
        "Work out the rate on a grid finer than the gaps, and compare each point with the next.",
        "Across a stable equilibrium the rate changes sign in one particular direction.",
        "Give each such pair of neighbours to `brentq(rate, left, right)`.",
    ],
    rtol=1e-3,
    any_order=True,
    judge=judge_sizes,
    any_shape=True,
    picture=draw_found,
    taught="02: Deer and mountain lions",
)


def herds(growth, capacity, predation, half_saturation):
    """Return the positive equilibria, smallest first, from the cubic that they solve."""
    square = half_saturation**2
    roots = np.roots([1, -capacity, square + predation * capacity / growth, -capacity * square])
    return np.sort(roots[abs(roots.imag) < 1e-9].real)


def draw_valley(rng):
    while True:
        valley = dict(
            growth=rng.uniform(0.5, 0.8, digits=2),
            capacity=rng.uniform(9, 14),
            predation=rng.uniform(1.2, 2.4),
            half_saturation=rng.uniform(0.8, 1.3, digits=2),
        )
        sizes = herds(**valley)
        if len(sizes) < 3 or np.diff(sizes).min() <= 1:
            continue
        if 0.2 < 12 * (sizes[1] - sizes[0]) % 1 < 0.8:  # so that a rounded answer can be told
            return valley


deer_to_release = Number(
    draw=draw_valley,
    reference=lambda **valley: 12 * herds(**valley) @ [-1, 1, 0],
    slips=[
        Slip(
            lambda **valley: 12 * herds(**valley)[1],
            "That is the size that the herd must pass, but some deer are there already.",
        ),
        Slip(
            lambda **valley: 12 * herds(**valley) @ [-1, 0, 1],
            "That restores the whole large herd at once. Fewer will do, since the deer breed.",
        ),
    ],
    steps={
        "the small herd, in dozens": lambda g: herds(**vars(g))[0],
        "the threshold, in dozens": lambda g: herds(**vars(g))[1],
    },
    properties=[
        Property(
            lambda deer, g: deer > 0,
            "A release is a positive number of deer.",
        ),
        Property(
            lambda deer, g: deer < 12 * herds(**vars(g)) @ [-1, 1, 0],
            "Simulate a slightly smaller release, added in dozens to the small herd: it "
            "recovers too. Which equilibrium is the edge of the small herd's basin?",
        ),
        Property(
            lambda deer, g: deer > 12 * herds(**vars(g)) @ [-1, 1, 0],
            "Added to the small herd, your release is too few, and the herd sinks back. Print all "
            "the equilibria, with the empty valley: which one must the herd pass?",
        ),
    ],
    hints=[
        "Find the equilibria, and mark the two basins on a phase line.",
        "The release has only to carry the herd from where it rests to the edge of its basin.",
    ],
    symbols={"growth": "r", "capacity": "K", "predation": "p", "half_saturation": "m"},
    units={
        "growth": "per year",
        "capacity": "dozen deer",
        "predation": "dozen deer a year",
        "half_saturation": "dozen deer",
    },
    taught="02: Where does a herd end up?",
)

slow_recovery = Written(
    hints=[
        "The quota is a constant, so it drops out of the slope. It still moves the equilibrium at "
        "which you take the slope.",
        "Solve the quadratic for the larger equilibrium, and put that into r (1 - 2 x / K). What "
        "is left under the root at the fold?",
        "The recovery time is 1 over the size of the slope. What could a manager see of it, and "
        "how early?",
    ],
    taught="02: Living with a quota",
)

albacore_rule = Written(
    hints=[
        "Write one function that runs 50 years for any rule, where a rule turns the stock into a "
        "catch.",
        "Never let the catch exceed the stock. For each future keep the mean catch, the lowest "
        "stock and the years with no fishing.",
        "For the slow stock, change r, K and the start, but keep the numbers in your rules as "
        "they were.",
    ],
    taught="02: A hard spell",
)
