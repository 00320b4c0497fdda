import numpy as np

from lvcourse.checking import Choice, Function, Number, Part, Parts, Property, Slip, Written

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
    taught="02: Is a smaller quota safe?",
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
    taught="02: Is a smaller quota safe?",
)


class WavyRate:
    """A rate with known equilibria, which is not a polynomial."""

    def __init__(self, roots, largest):
        self._roots, self._largest = roots, largest

    def __call__(self, x):
        share = np.asarray(x, dtype=complex if np.iscomplexobj(x) else float) / self._largest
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
    taught="02: Finding equilibria by computer",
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
    taught="02: The two equilibria by algebra",
)


def draw_herring(rng):
    # The answers are drawn, and the givens follow from them, so that both are kind.
    r, K = rng.choice([0.2, 0.4, 0.6, 0.8]), rng.choice([100, 200, 300, 500, 1000])
    tenths = rng.choice([2, 3])
    quota = round(r * K * tenths * (10 - tenths) / 100, 1)
    start = K * rng.choice([tenths - 1, 4, 9]) // 10
    return dict(quota=quota, start=start, small=K // 10, r=r, K=K, threshold=K * tenths // 10)


def herring_arch(ax, quota, r, K):
    x = np.linspace(0, K)
    ax.plot(x, r * x * (1 - x / K), label="surplus")
    ax.plot([0, K], [quota, quota], label="quota")
    ax.set(xlim=(0, K), xticks=np.linspace(0, K, 11), xlabel="stock (thousand tonnes)")
    ax.set(yticks=np.linspace(0, 0.3 * r * K, 7), ylabel="thousand tonnes a year")
    ax.set_ylim(0, 0.3 * r * K)
    ax.grid(color="0.85")
    ax.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=2)


quota_on_the_arch = Parts(
    draw=draw_herring,
    hidden=["r", "K", "threshold"],
    figure=herring_arch,
    alt=lambda r, K, threshold: (
        f"The surplus is an arch from a stock of 0 to one of {K}, and its top has the height "
        f"{r * K / 4:g}. The level line of the quota crosses it at {threshold} and {K - threshold}."
    ),
    asks=dict(
        most=Part(
            "(a) the maximum sustainable yield",
            lambda r, K: r * K / 4,
            slips=[Slip(lambda K: K / 2, "That is the stock that gives it. Read the other axis.")],
            advice="Read the height of the top of the arch.",
        ),
        growth=Part(
            "(a) r",
            lambda most, K: 4 * most / K,
            slips=[
                Slip(
                    lambda most, K: 2 * most / K,
                    "That is the growth per head at half the capacity, where crowding halves it.",
                )
            ],
            advice="The top of the arch is rK/4, and the arch comes down to zero at K.",
        ),
        stable=Part(
            "(b) the stable equilibrium",
            lambda K, threshold: K - threshold,
            slips=[
                Slip(
                    lambda threshold: threshold,
                    "Just below that crossing the quota exceeds the surplus, so the stock falls.",
                ),
                Slip(lambda K: K, "At the capacity there is no surplus to replace the catch."),
            ],
            advice="The equilibria are where the line meets the arch. The stock rises where the "
            "arch is above the line.",
        ),
        fate=Part(
            "(c) what the stock does",
            lambda start, threshold, K: (
                "D" if start < threshold else "A" if start < K - threshold else "C"
            ),
            options={
                "A": "A stock rises only if its surplus is above the quota.",
                "B": "The unstable equilibrium pushes stocks away, so none settles there.",
                "C": "A stock can fall to the stable equilibrium only from above it.",
                "D": "A stock is lost only if it starts below the lower crossing.",
            },
        ),
        safe=Part(
            "(d) the largest quota",
            lambda growth, small, K: growth * small * (1 - small / K),
            slips=[
                Slip(lambda most: most, "Only a stock of half the capacity can supply that."),
                Slip(lambda growth, small: growth * small, "You have left out the crowding."),
            ],
            advice="The quota must not exceed the surplus of this small stock. Calculate that "
            "from your r and K.",
        ),
    ),
    hints=[
        "The arch is r x (1 - x/K). It is zero at K, and its top is rK/4.",
        "The stock rises where the arch is above the quota's line, and falls where it is below.",
        "A stock does not fall if the quota is at most its own surplus.",
    ],
    units={
        "quota": "thousand tonnes a year",
        "start": "thousand tonnes",
        "small": "thousand tonnes",
    },
    taught="02: Is a smaller quota safe?",
)


def draw_lake(rng):
    r = rng.choice([0.2, 0.4, 0.5, 0.6, 0.8])
    E = round(r * rng.choice([0.2, 0.3, 0.4, 0.6, 0.7, 0.8]), 2)
    return dict(r=r, K=100 * rng.choice([1, 2, 3, 4, 5, 10]), E=E)


two_efforts = Parts(
    draw=draw_lake,
    asks=dict(
        rate=Part(
            "(a) the rate x'",
            "r x (1 - x/K) - E x",
            formula=["x"],
            slips=[
                Slip("r x (1 - x/K) - E", "That is a quota. This catch grows with the stock."),
                Slip("(r - E) x (1 - x/K)", "The catch is not multiplied by the bracket."),
            ],
            advice="Write the logistic surplus, and subtract the yearly catch.",
        ),
        stock=Part(
            "(b) the stock",
            lambda r, K, E: K * (1 - E / r),
            slips=[
                Slip(lambda r, K, E: K * E / r, "That is how far the stock is below its capacity."),
                Slip(lambda K, E: K * (1 - E), "The effort must be compared with r."),
            ],
            advice="Set the growth per head, r (1 - x/K), equal to the effort.",
        ),
        catch=Part(
            "(b) the catch",
            lambda E, stock: E * stock,
            slips=[
                Slip(lambda E, K: E * K, "That is the catch at first, before the stock falls."),
                Slip(lambda r, K: r * K / 4, "Only the best effort gives the maximum yield."),
            ],
            advice="The catch is the effort times the stock.",
        ),
        change=Part(
            "(c) the change",
            lambda stock, K: "B" if stock > K / 2 else "C",
            options={
                "A": "More effort always leaves a smaller stock.",
                "B": "A smaller stock has a larger surplus only above half the capacity.",
                "C": "A smaller stock has a smaller surplus only below half the capacity.",
                "D": "Every effort has its own equilibrium, so the stock must change.",
            },
        ),
        other=Part(
            "(d) the other effort",
            lambda r, E: r - E,
            slips=[Slip(lambda r: r / 2, "That effort gives the largest catch, not the same one.")],
            advice="The arch is symmetrical about K/2. Find the other stock with the same "
            "surplus, and then the effort that holds it there.",
        ),
        reason=Part("(e) the better effort", by_hand=True),
    ),
    working=lambda K, stock: dict(half=K / 2, mirror=K - stock),
    hints=[
        "With a fixed effort E, the yearly catch is E times the stock.",
        "At the equilibrium the catch equals the surplus. Divide that equation by x.",
        "Two stocks at equal distances from K/2 have the same surplus, and so the same catch.",
    ],
    units={"r": "per year", "K": "tonnes", "E": "per year"},
    taught="02: A fixed effort",
)


def draw_valley(rng):
    step, small = rng.choice([1, 2, 5]), rng.choice([10, 20, 30, 50, 100])
    low = rng.integer(2, 4)
    high = low + rng.choice([2, 4])
    peak, after = rng.choice([(high - 1, low - 1), (high + 1, low - 1), (high + 1, low + 1)])
    packs = dict(now=(low + high) // 2, peak=peak, after=after, low=low, high=high)
    return {name: step * count for name, count in packs.items()} | dict(step=step, small=small)


def elk_folds(ax, low, high, step, small):
    # A cubic in z, which passes half-way between its folds at 1, 3 and 6 times the small herd.
    bend = np.polyfit(np.sqrt(3) * np.array([-1, 0, 1]), np.log([1, 3, 6]), 2)
    for first, last, look in [(-3, -1, "k-"), (-1, 1, "k--"), (1, 3, "k-")]:
        z = np.linspace(first, last)
        wolves = (low + high) / 2 + (high - low) * (3 * z - z**3) / 4
        ax.plot(wolves, small * np.exp(np.polyval(bend, z)), look)
    ax.set(xlim=(0, 10 * step), xticks=step * np.arange(11), xlabel="wolves")
    ax.set(ylim=(0, 8 * small), yticks=small * np.arange(9), ylabel="elk at equilibrium")
    ax.grid(color="0.85")


read_the_folds = Parts(
    draw=draw_valley,
    hidden=["low", "high", "step", "small"],
    figure=elk_folds,
    alt=lambda low, high, now, small: (
        f"An upper solid curve runs from 0 to {high} wolves. A dashed curve leads back from its "
        f"end to {low} wolves, where a lower solid curve begins and runs to the right. At {now} "
        f"wolves the three curves have the heights {6 * small}, {3 * small} and {small} elk."
    ),
    asks=dict(
        collapse=Part(
            "(a) the wolves at the collapse",
            lambda high: high,
            slips=[Slip(lambda low: low, "The large herd is still stable there.")],
            advice="Follow the upper solid curve to the right until it ends.",
        ),
        recovery=Part(
            "(a) the wolves at the recovery",
            lambda low: low,
            slips=[Slip(lambda high: high, "The small herd is still stable there.")],
            advice="Follow the lower solid curve to the left until it ends.",
        ),
        release=Part(
            "(b) the elk to bring in",
            lambda small: 2 * small,
            slips=[
                Slip(lambda small: 3 * small, "Some elk are in the park already."),
                Slip(
                    lambda small: 5 * small,
                    "Once it is past the dashed curve, the herd grows by itself.",
                ),
            ],
            advice="Draw a vertical line at this number of wolves. The herd must get from the "
            "lower solid curve to the dashed one.",
        ),
        history=Part(
            "(c) what the herd does",
            lambda peak, after, collapse, recovery: (
                "A" if peak < collapse else "D" if after < recovery else "B"
            ),
            options={
                "A": "Compare the largest number of wolves with the end of the upper curve.",
                "B": "That needs the wolves to pass the right-hand fold, and then to stay above "
                "the left-hand one.",
                "C": "The lower curve never reaches zero, so some elk always remain.",
                "D": "That needs the wolves to pass the right-hand fold, and then to fall below "
                "the left-hand one.",
            },
        ),
    ),
    working=lambda small: dict(threshold=3 * small),
    hints=[
        "A herd stays on its solid curve until that curve ends. Then it jumps to the other.",
        "With a fixed number of wolves, the herd moves vertically, away from the dashed curve.",
        "For (c), follow the herd with your finger: first to the right, and then back to the left.",
    ],
    units={"now": "wolves", "peak": "wolves", "after": "wolves"},
    taught="02: Collapse and recovery",
)


def draw_island(rng):
    # The two equilibria and m add up to K.
    size = rng.choice([1, 2])
    m, lower = rng.choice([(2, 1), (2, 2), (2, 3), (3, 1), (3, 2), (4, 1), (4, 2)])
    m, lower, K = size * m, size * lower, size * 10
    r = rng.choice([0.5, 1, 2])
    p = round(r * (m + lower) * (K - lower) / K, 2)
    return dict(r=r, K=K, p=p, m=m, start=lower + rng.choice([-0.5, 0.5]))


def rabbit_roots(r, K, p, m):
    return np.sort(np.roots([1, m - K, K * (p / r - m)]).real)


def rabbit_phase_line(ax, K, lower, upper):
    ax.plot([0, upper], [0, 0], "ko", markersize=9, clip_on=False, label="stable")
    ax.plot(lower, 0, "ko", markersize=9, markerfacecolor="white", zorder=3, label="unstable")
    ax.plot([lower / 2, (upper + K) / 2], [0, 0], "k<")
    ax.plot((lower + upper) / 2, 0, "k>")
    ax.legend()


def rabbit_axis(ax, K):
    ax.set(xlim=(0, K), ylim=(-1, 1), xticks=np.linspace(0, K, 11), yticks=[])
    ax.set_xlabel("rabbits $x$ (hundreds)")
    ax.spines["bottom"].set_position("zero")
    ax.spines["left"].set_visible(False)


nowhere_to_hide = Parts(
    draw=draw_island,
    asks=dict(
        rare=Part(
            "(a) the growth per head",
            lambda r, p, m: r - p / m,
            slips=[
                Slip(lambda r: r, "These cats still find rabbits when they are rare."),
                Slip(lambda: 0, "The whole rate goes to zero, but not the rate per head."),
                Slip(lambda r, p: r - p, "Look again at the bottom of the fraction when x = 0."),
            ],
            advice="Divide the whole rate by x first, and then put x = 0.",
        ),
        lower=Part(
            "(b) the smaller equilibrium",
            lambda r, K, p, m: rabbit_roots(r, K, p, m)[0],
            slips=[Slip(lambda: 0, "The question asks for the two equilibria above zero.")],
            advice="Set the growth per head to zero, and multiply by the bottom of the fraction. "
            "That gives a quadratic equation.",
        ),
        upper=Part(
            "(b) the larger equilibrium",
            lambda r, K, p, m: rabbit_roots(r, K, p, m)[1],
            slips=[Slip(lambda K: K, "At the capacity there is no surplus to replace the kills.")],
            advice="It is the other root of the same quadratic equation.",
        ),
        sketch=Part(
            "(c) the phase line", rabbit_phase_line, by_hand=True, points=2, axes=rabbit_axis
        ),
        fate=Part(
            "(d) what the rabbits do",
            lambda start, lower: "A" if start < lower else "C",
            options={
                "A": "They die out only if they start below the smaller equilibrium.",
                "B": "The smaller equilibrium is unstable, so they move away from it.",
                "C": "They grow only if they start above the smaller equilibrium.",
                "D": "With the cats there, the capacity is not an equilibrium.",
            },
        ),
    ),
    working=lambda r, K, p, lower, upper: dict(
        level=K * p / r, total=lower + upper, product=lower * upper
    ),
    hints=[
        "Every term has the factor x. Divide by it to get the growth per head.",
        "Growth per head is zero where (K - x)(m + x) = K p / r. Multiply out, and factorise.",
        "Part (a) gives the arrow next to zero. The arrow changes direction at each equilibrium.",
    ],
    units=dict(r="per year", K="hundreds", p="hundreds a year", m="hundreds", start="hundreds"),
    taught="02: Deer and mountain lions",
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
    taught="02: A fixed effort",
)
