use crate::count;
use cleave_algorithms::network::{self, Comparator, Event};
use cleave_algorithms::{Meter, Observer, Op, Random, Silent, zero_one};

#[derive(Default)]
struct Wiring(Vec<Comparator>);

impl Meter for Wiring {
    fn count(&mut self, _: Op) {}
}

impl Observer<Event> for Wiring {
    fn step(&mut self, event: impl FnOnce() -> Event) {
        if let Event::Exchange(comparator, _) = event() {
            self.0.push(comparator);
        }
    }
}

fn odd_even_wiring(keys: &mut [usize]) -> Vec<Comparator> {
    let mut wiring = Wiring::default();
    network::odd_even_sort(keys, &mut wiring);
    wiring.0
}

#[test]
fn both_sorting_networks_sort_every_zero_one_input_up_to_16_wires() {
    for n in 0..=16 {
        for bits in 0..1_u32 << n {
            let mut odd_even: Vec<_> = (0..n).map(|wire| bits >> wire & 1).collect();
            let mut bubble = odd_even.clone();
            network::odd_even_sort(&mut odd_even, &mut Silent);
            network::bubble_sort(&mut bubble, &mut Silent);
            assert!(odd_even.is_sorted() && odd_even == bubble, "{n} wires, input {bits:b}");
            assert_eq!(odd_even.iter().sum::<u32>(), bits.count_ones());
        }
    }
}

#[test]
fn the_merge_sorts_every_pair_of_sorted_zero_one_halves_up_to_64_wires() {
    for half in [1, 2, 4, 8, 16, 32] {
        for (left, right) in (0..=half).flat_map(|left| (0..=half).map(move |right| (left, right)))
        {
            let run = |zeros: usize| (0..half).map(move |at| at >= zeros);
            let mut keys: Vec<_> = run(left).chain(run(right)).collect();
            network::odd_even_merge(&mut keys, &mut Silent);
            assert!(keys.is_sorted(), "{left} and {right} zeros in halves of {half}");
        }
    }
}

#[test]
fn sizes_and_depths_at_powers_of_two_are_batchers() {
    for k in 1..=6_usize {
        let wiring = odd_even_wiring(&mut vec![0; 1 << k]);
        assert_eq!(wiring.len(), ((k * k - k + 4) << k) / 4 - 1);
        let depth = network::earliest_layers(wiring).into_iter().max().unwrap() + 1;
        assert_eq!(depth, k * (k + 1) / 2);
    }
}

#[test]
fn other_sizes_drop_exactly_the_comparators_that_touch_absent_wires() {
    let mut random = Random::new(3);
    for n in 1..=64_usize {
        let mut full = odd_even_wiring(&mut vec![0; n.next_power_of_two()]);
        full.retain(|comparator| comparator.high < n);
        let mut keys: Vec<_> = (0..n).collect();
        random.shuffle(&mut keys);
        assert_eq!(odd_even_wiring(&mut keys), full);
        assert!(keys.is_sorted());
    }
}

#[test]
fn running_by_layers_does_the_same_work() {
    let mut keys: Vec<_> = (0..23).collect();
    Random::new(4).shuffle(&mut keys);
    let wiring = odd_even_wiring(&mut keys.clone());
    let mut layers = vec![vec![]; wiring.len()];
    for (&comparator, layer) in wiring.iter().zip(network::earliest_layers(wiring.clone())) {
        layers[layer].push(comparator);
    }
    let one_by_one = count(Op::Swap, |c| network::odd_even_sort(&mut keys.clone(), c));
    assert_eq!(count(Op::Swap, |c| network::run_layers(&mut keys, &layers, c)), one_by_one);
    assert!(keys.is_sorted());
}

#[test]
fn the_bit_parallel_check_agrees_with_trying_each_input() {
    let mut random = Random::new(19);
    for wires in (1..=12).cycle().take(120) {
        let mut wiring = odd_even_wiring(&mut vec![0; wires]);
        if !wiring.is_empty() && random.below(3) > 0 {
            wiring.remove(random.below(wiring.len()));
        }
        let sorts = |mut keys: Vec<bool>| {
            network::run(&mut keys, &wiring, &mut Silent);
            keys.is_sorted()
        };
        match zero_one::counterexample(wires, &wiring) {
            Some(input) => assert!(input.len() == wires && !sorts(input)),
            None => assert!(
                (0..1 << wires)
                    .all(|bits| sorts((0..wires).map(|wire| bits >> wire & 1 == 1).collect()))
            ),
        }
    }
    let mut wiring = odd_even_wiring(&mut [0; 24]);
    assert_eq!(zero_one::counterexample(24, &wiring), None);
    wiring.remove(0);
    assert!(zero_one::counterexample(24, &wiring).is_some());
}

#[test]
fn skipping_alike_inputs_still_finds_the_first_that_fails() {
    const WIRES: usize = 13;
    let pairs = (0..WIRES).flat_map(|round| (round % 2..WIRES - 1).step_by(2));
    let whole: Vec<_> = pairs.map(|low| network::Comparator { low, high: low + 1 }).collect();
    for missing in 0..whole.len() {
        let mut wiring = whole.clone();
        wiring.remove(missing);
        let mut inputs = (0..1 << WIRES)
            .map(|bits| Vec::from_iter((0..WIRES).map(|wire| bits >> wire & 1 == 1)));
        let fails = |input: &Vec<bool>| {
            let mut keys = input.clone();
            network::run(&mut keys, &wiring, &mut Silent);
            !keys.is_sorted()
        };
        assert_eq!(zero_one::counterexample(WIRES, &wiring), inputs.find(fails));
    }
}

/// The least failing input, by running the network on each in turn.
fn least_failing(wires: usize, comparators: &[Comparator]) -> Option<Vec<bool>> {
    let input = |bits: u32| (0..wires).map(|wire| bits >> wire & 1 == 1).collect::<Vec<_>>();
    (0..1 << wires).map(input).find(|input| {
        let mut keys = input.clone();
        network::run(&mut keys, comparators, &mut Silent);
        !keys.is_sorted()
    })
}

#[test]
fn the_check_by_patterns_finds_the_least_failing_input() {
    let mut random = Random::new(5);
    for wires in 2..=13 {
        for changes in [0, 1, 1, 1, 2, 5] {
            let mut wiring = odd_even_wiring(&mut vec![0; wires]);
            for _ in 0..changes {
                let (at, low) = (random.below(wiring.len()), random.below(wires));
                wiring[at] = Comparator { low, high: (low + 1 + random.below(wires - 1)) % wires };
            }
            let found = zero_one::counterexample(wires, &wiring);
            assert_eq!(found, least_failing(wires, &wiring), "{wiring:?}");
        }
    }
}

/// Its 2³² inputs could not be tried one by one in any test.
#[test]
fn the_check_does_not_try_every_input() {
    assert_eq!(zero_one::counterexample(32, &odd_even_wiring(&mut [0; 32])), None);
    assert!(zero_one::counterexample(64, &[]).is_some());
}
