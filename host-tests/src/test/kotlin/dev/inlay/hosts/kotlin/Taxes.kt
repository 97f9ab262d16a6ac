@file:JvmName("Taxes")
@file:JvmMultifileClass

package dev.inlay.hosts.kotlin

fun vat() = 19

internal fun innerRebate() = 3
