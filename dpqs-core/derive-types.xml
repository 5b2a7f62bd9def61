<?xml version="1.0" encoding="UTF-8"?>
<!--
  Derives the kernels of the other primitive types by renaming tokens, line for line.
  docs/contributing.md has the rules for writing a source that survives this.
-->
<project default="derive">
  <macrodef name="derive">
    <attribute name="from"/>
    <attribute name="fromName"/>
    <attribute name="to"/>
    <attribute name="toName"/>
    <attribute name="toBox" default="@{toName}"/>
    <attribute name="only" default="*"/>
    <attribute name="except" default=""/>
    <element name="also" optional="true"/>
    <sequential>
      <copy todir="${out}" encoding="UTF-8" preservelastmodified="true">
        <fileset dir="src/main/java" includes="**/@{fromName}@{only}.java" excludes="@{except}"/>
        <regexpmapper from="^(.*[/\\])@{fromName}(\w+\.java)$$" to="\1@{toName}\2"/>
        <filterchain>
          <tokenfilter>
            <replaceregex flags="g" pattern="(?&lt;!@Packed )\b@{from}\b" replace="@{to}"/>
            <replaceregex flags="g" pattern="\b@{fromName}\b" replace="@{toBox}"/>
            <replaceregex flags="g" pattern="@{fromName}(?=[A-Z])" replace="@{toName}"/>
            <replaceregex flags="g" pattern="Of@{fromName}\b" replace="Of@{toName}"/>
            <replaceregex flags="g" pattern="\b@{from}Stream\b" replace="@{to}Stream"/>
            <also/>
          </tokenfilter>
        </filterchain>
      </copy>
    </sequential>
  </macrodef>

  <target name="derive">
    <!-- Nothing stale is left. Each file gets the time of its source, so none is compiled in vain. -->
    <delete dir="${out}"/>
    <property name="integers.only" value="**/LongElements.java **/LongVectorLeaf.java **/LongIntegers.java"/>
    <property name="no.floats" value="**/LongComparatorSort.java **/LongValueSort.java **/LongSequence.java **/LongBatches.java"/>
    <derive from="long" fromName="Long" to="int" toName="Int" toBox="Integer" except="**/LongElements.java"/>
    <derive from="long" fromName="Long" to="float" toName="Float" except="${integers.only} ${no.floats}"/>
    <derive from="long" fromName="Long" to="double" toName="Double" except="${integers.only}"/>
    <derive from="long" fromName="Long" to="short" toName="Short" only="Carried"/>
    <derive from="long" fromName="Long" to="char" toName="Char" only="Carried"/>
    <derive from="long" fromName="Long" to="byte" toName="Byte" only="Carried"/>
    <derive from="long" fromName="Long" to="boolean" toName="Boolean" only="Carried"/>
    <!-- The bits of a double are a long, and those of a float an int. -->
    <derive from="double" fromName="Double" to="float" toName="Float">
      <also>
        <replaceregex flags="g" pattern="AsLongs" replace="AsInts"/>
        <replaceregex flags="g" pattern="AsDoubles" replace="AsFloats"/>
        <replaceregex flags="g" pattern="doubleTo" replace="floatTo"/>
        <replaceregex flags="g" pattern="longBitsToDouble" replace="intBitsToFloat"/>
        <replaceregex flags="g" pattern="\blong\b" replace="int"/>
        <replaceregex flags="g" pattern="\bLong\b" replace="Integer"/>
        <replaceregex flags="g" pattern="Long(?=[A-Z])" replace="Int"/>
      </also>
    </derive>
    <derive from="short" fromName="Short" to="char" toName="Char" toBox="Character"/>
    <derive from="short" fromName="Short" to="byte" toName="Byte"/>
  </target>
</project>
