package dev.inlay.hosts.kotlin

internal fun take() {}

fun Any.take(other: String) {}

fun take(a: Byte, b: Short, c: Char, d: Float, e: Double, f: Boolean) {}

fun take(
  a: ByteArray,
  b: ShortArray,
  c: CharArray,
  d: IntArray,
  e: LongArray,
  f: FloatArray,
  g: DoubleArray,
  h: BooleanArray,
) {}

fun take(
  a: Throwable,
  b: Number,
  c: CharSequence,
  d: Comparable<Int>,
  e: Enum<*>,
  f: Cloneable,
  g: Annotation,
  h: Unit,
) {}

fun take(
  a: Iterable<Int>,
  b: Collection<Int>,
  c: List<Int>,
  d: Set<Int>,
  e: Map<Int, Int>,
  f: Map.Entry<Int, Int>,
  g: Iterator<Int>,
  h: ListIterator<Int>,
) {}

fun take(
  a: MutableIterable<Int>,
  b: MutableCollection<Int>,
  c: MutableList<Int>,
  d: MutableSet<Int>,
  e: MutableMap<Int, Int>,
  f: MutableMap.MutableEntry<Int, Int>,
  g: MutableIterator<Int>,
  h: MutableListIterator<Int>,
  i: Int,
) {}

fun take(a: (Int) -> Int, b: Thread.State, c: Ledger.Companion, d: kotlin.reflect.KClass<*>) {}
