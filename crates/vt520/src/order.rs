//! Putting things in order, in little code.
//!
//! Each use of the standard sort adds several KB to a program, and so does collecting into a map,
//! which sorts first. Nothing here is sorted often enough to be worth that.

use alloc::collections::{BTreeMap, BinaryHeap};
use alloc::vec::Vec;

/// Sorts `items` by their `key`. Equal ones keep their order.
pub(crate) fn sort_by_key<T, K: Ord>(items: &mut Vec<T>, key: impl Fn(&T) -> K) {
    if items.is_sorted_by_key(&key) {
        return;
    }
    let order: BinaryHeap<(K, usize)> = items.iter().map(key).zip(0..).collect();
    let mut unsorted: Vec<Option<T>> = items.drain(..).map(Some).collect();
    let order = order.into_sorted_vec().into_iter();
    items.extend(order.filter_map(|(_, index)| unsorted[index].take()));
}

/// Of the entries with one key, the last is kept.
pub(crate) fn map_of<K: Ord, V>(entries: impl IntoIterator<Item = (K, V)>) -> BTreeMap<K, V> {
    let mut map = BTreeMap::new();
    map.extend(entries);
    map
}
