package org.laddermc.analysis;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Tells null checkers that a method, and those that override it, set fields before anything reads them. */
@Target(ElementType.METHOD)
@interface Initializer {}
