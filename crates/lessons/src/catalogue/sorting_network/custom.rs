//! The reader's own network: reading it and checking it.

use crate::shared::joined;
use crate::shared::keys::random_keys;
use cleave_algorithms::network::Comparator;
use cleave_algorithms::zero_one;
use cleave_engine::prelude::*;

/// These two bound the time that a check takes.
const MOST_CHECKED_WIRES: usize = 24;
const MOST_COMPARATORS: usize = 600;
/// The fewest comparators known to sort 2, 3, … wires, and up to where that is proved least.
const BEST_KNOWN: [usize; 15] = [1, 3, 5, 9, 12, 16, 19, 25, 29, 35, 39, 45, 51, 56, 60];
const PROVED_UP_TO: usize = 12;
/// The comparators, in the groups that are drawn one after another: one for each typed line.
pub(super) fn read(input: &mut Input, wires: usize) -> Result<Vec<Vec<Comparator>>, InputError> {
    let mut lines = input.read("b", |typed| read::comparators(typed, MOST_COMPARATORS))?;
    let pairs = lines.concat();
    // One to a line is a list, as in a program, and says nothing of layers.
    if lines.len() == pairs.len() {
        lines = vec![pairs.clone()];
    }
    let mentions = |wire| pairs.iter().flatten().any(|&used| used == wire);
    let first = match input.text("wires").as_str() {
        "auto" => usize::from(!mentions(0) && mentions(wires)),
        from => usize::from(from == "1"),
    };
    input.notes.push(format!("Wires read as counted from {first}."));
    if pairs.iter().any(|[a, b]| a > b) {
        input.notes.push("Pairs typed high first still send the smaller key up.".into());
    }
    let comparator = |&[a, b]: &[usize; 2]| match [a, b]
        .into_iter()
        .find(|wire| !(first..first + wires).contains(wire))
    {
        Some(wire) => Err(format!(
            "The network uses wire {wire}, but the keys give only wires {first} to {}. Type one \
             key for each wire.",
            first + wires - 1
        )),
        None if a == b => Err(format!("The comparator {a}:{b} needs two different wires.")),
        None => Ok(Comparator { low: a.min(b) - first, high: a.max(b) - first }),
    };
    lines
        .iter()
        .map(|line| line.iter().map(comparator).collect())
        .collect::<Result<_, _>>()
        .map_err(|message| InputError::new("b", message))
}

/// Groups of comparators as the box takes them, one to a line.
pub(super) fn typed(groups: &[Vec<Comparator>]) -> String {
    let line = |group: &Vec<Comparator>| {
        joined(group.iter().map(|Comparator { low, high }| format!("{low}:{high}")))
    };
    groups.iter().filter(|group| !group.is_empty()).map(line).collect::<Vec<_>>().join("\n")
}

/// Adds whether the network sorts, and a way to play an input on which it fails.
pub(super) fn with_verdict(
    script: Script,
    input: &mut Input,
    wires: usize,
    groups: &[Vec<Comparator>],
) -> Script {
    let facts = |sorts, counterexample| vec![("sorts", sorts), ("counterexample", counterexample)];
    if wires > MOST_CHECKED_WIRES {
        input
            .notes
            .push(format!("**Not checked:** the limit for that is {MOST_CHECKED_WIRES} wires."));
        return script.with_facts(facts(Value::Null, Value::Null));
    }
    let Some(failing) = zero_one::counterexample(wires, &groups.concat()) else {
        let record = match BEST_KNOWN.get(wires.wrapping_sub(2)) {
            Some(best) if wires <= PROVED_UP_TO => format!(" The least possible size is {best}."),
            Some(best) => format!(" The least known size is {best}."),
            None => String::new(),
        };
        input.notes.push(format!(
            "**It sorts** all {} inputs of 0 and 1, and so every input.{record}",
            grouped(1 << wires)
        ));
        return script.with_facts(facts(Value::Bool(true), Value::Null));
    };
    let bits = joined(failing.iter().map(|&bit| u8::from(bit)));
    input.notes.push(format!("**It does not sort:** it fails on {}.", bits.replace(',', " ")));
    let counterexample =
        Value::List(failing.into_iter().map(|bit| Value::Number(u8::from(bit).into())).collect());
    let settings = [("a", bits.as_str()), ("b", &typed(groups)), ("wires", "0")];
    script.with_facts(facts(Value::Bool(false), counterexample)).leading_to(
        "Play the failing input",
        "sorting-network?method=custom",
        &settings,
    )
}

/// Random keys, and a random start on a network for them.
pub(super) fn random_network(n: usize, random: &mut Random) -> Edit {
    let mut wires: Vec<_> = (0..n).collect();
    let layer = |_| {
        random.shuffle(&mut wires);
        wires
            .chunks_exact(2)
            .map(|pair| Comparator { low: pair[0].min(pair[1]), high: pair[0].max(pair[1]) })
            .collect::<Vec<_>>()
    };
    let network = ("b", typed(&[(0..3).flat_map(layer).collect()]));
    [random_keys(n, random), vec![network, ("wires", "0".into())]].concat()
}
